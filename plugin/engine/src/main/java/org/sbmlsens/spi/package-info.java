/**
 * The way to add a simulator or a method. Implement {@link org.sbmlsens.spi.Simulator} or {@link
 * org.sbmlsens.spi.Coupling}, and either declare the class for {@link java.util.ServiceLoader}
 * under that interface or bind it through Guice.
 *
 * <p>Later versions add only default methods to those two. The other interfaces are for calling,
 * not implementing, and may gain methods.
 */
package org.sbmlsens.spi;
