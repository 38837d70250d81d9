/**
 * Parameter sensitivities of stochastic SBML models, with error bars. Start at {@link
 * org.sbmlsens.SbmlSens}.
 *
 * <p>The API is this package, {@link org.sbmlsens.study}, {@link org.sbmlsens.diagnostic} and
 * {@link org.sbmlsens.spi}. Later versions only add to it. Nothing under {@code
 * org.sbmlsens.internal} is API, even where Java calls it public: it may change in any version.
 */
package org.sbmlsens;
