package org.sbmlsens;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.inject.CreationException;
import com.google.inject.Guice;
import com.google.inject.Injector;
import com.google.inject.Module;
import com.google.inject.ProvisionException;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sbmlsens.diagnostic.RefusalException;
import org.sbmlsens.internal.simulator.DirectMethod;
import org.sbmlsens.spi.Chain;
import org.sbmlsens.spi.Coupling;
import org.sbmlsens.spi.Method;
import org.sbmlsens.spi.Noise;
import org.sbmlsens.spi.Simulator;
import org.sbmlsens.study.Question;
import org.sbmlsens.study.Sensitivities;
import org.sbmlsens.study.Size;

class SbmlSensModuleTest {
  @TempDir Path folder;

  /** The direct method under another name. */
  public static class Borrowed implements Simulator {
    @Override
    public String name() {
      return "borrowed";
    }

    @Override
    public String description() {
      return "the direct method again";
    }

    @Override
    public void run(Chain chain, Noise noise) {
      new DirectMethod().run(chain, noise);
    }
  }

  /** A simulator that takes the name of a built-in one. */
  public static final class Clashing extends Borrowed {
    @Override
    public String name() {
      return "direct";
    }
  }

  private record NoCoupling(String name, String description) implements Method {}

  @Test
  void bindsTheBuiltInOnesByName() {
    SbmlSens sbmlSens = SbmlSens.create();
    assertEquals(List.of("direct", "next-reaction"), List.copyOf(sbmlSens.simulators().keySet()));
    assertEquals(
        "auto cfd crp crn independent cfd-cv cfd-guided cfd-joint girsanov girsanov-centered girsanov-guided ode lna",
        String.join(" ", sbmlSens.methods().keySet()));
  }

  @Test
  void mayBeInstalledTwice() {
    Injector injector = Guice.createInjector(new SbmlSensModule(), new SbmlSensModule());
    assertSame(injector.getInstance(SbmlSens.class), injector.getInstance(SbmlSens.class));
  }

  @Test
  void aHostAddsASimulator() {
    assertRunsBorrowed(
        install(
            new SbmlSensModule(),
            binder -> SbmlSensModule.simulators(binder).addBinding("borrowed").to(Borrowed.class)));
  }

  @Test
  void aJarAddsASimulatorAndAMethod() throws IOException {
    declare(Simulator.class, Borrowed.class.getName());
    declare(Coupling.class, NaiveCoupling.class.getName());
    SbmlSens sbmlSens = install(moduleWithDeclared());

    assertRunsBorrowed(sbmlSens);
    assertEquals(NaiveCoupling.class, sbmlSens.methods().get("naive").getClass());
  }

  @Test
  void aJarThatTakesANameIsRefusedWithBothClasses() throws IOException {
    declare(Simulator.class, Clashing.class.getName());
    RefusalException refusal = assertThrows(RefusalException.class, this::moduleWithDeclared);

    assertEquals("extension-name-taken", refusal.diagnostic().code());
    assertMentions(refusal, "'direct'", "DirectMethod", "Clashing");
  }

  @Test
  void aJarThatDeclaresAMissingClassIsRefused() throws IOException {
    declare(Coupling.class, "com.example.Missing");
    RefusalException refusal = assertThrows(RefusalException.class, this::moduleWithDeclared);

    assertEquals("bad-extension", refusal.diagnostic().code());
    assertMentions(refusal, "com.example.Missing");
  }

  @Test
  void aHostCannotTakeAName() {
    Module host =
        binder -> SbmlSensModule.simulators(binder).addBinding("direct").to(Clashing.class);
    assertMentions(
        assertThrows(CreationException.class, () -> install(new SbmlSensModule(), host)),
        "Duplicate key \"direct\"");
  }

  @Test
  void aHostCannotBindUnderAnotherName() {
    Module host = binder -> SbmlSensModule.simulators(binder).addBinding("mine").to(Borrowed.class);
    assertMentions(
        assertThrows(ProvisionException.class, () -> install(new SbmlSensModule(), host)),
        "is named 'borrowed' but bound as 'mine'");
  }

  @Test
  void aHostsMethodMustBeACoupling() {
    Module host =
        binder ->
            SbmlSensModule.methods(binder).addBinding("x").toInstance(new NoCoupling("x", ""));
    assertMentions(
        assertThrows(ProvisionException.class, () -> install(new SbmlSensModule(), host)),
        "is not a Coupling");
  }

  private void declare(Class<?> service, String implementation) throws IOException {
    Path services = Files.createDirectories(folder.resolve("META-INF/services"));
    Files.writeString(services.resolve(service.getName()), implementation);
  }

  private SbmlSensModule moduleWithDeclared() throws IOException {
    try (URLClassLoader loader =
        new URLClassLoader(new URL[] {folder.toUri().toURL()}, getClass().getClassLoader())) {
      return new SbmlSensModule(loader);
    }
  }

  private static SbmlSens install(Module... modules) {
    return Guice.createInjector(modules).getInstance(SbmlSens.class);
  }

  private static void assertRunsBorrowed(SbmlSens sbmlSens) {
    Question question =
        Fixtures.question("M", "arrival", 5)
            .withMethod("cfd")
            .withStep(Size.of(0.5))
            .withPaths(200)
            .withKernel(Question.Kernel.REFERENCE);
    Sensitivities borrowed =
        sbmlSens.run(Fixtures.document("queue"), question.withSimulator("borrowed"));

    assertEquals("borrowed", borrowed.settings().simulator());
    assertEquals(
        Fixtures.run("queue", question.withSimulator("direct")).results(), borrowed.results());
  }

  private static void assertMentions(Exception failure, String... words) {
    for (String word : words) {
      assertTrue(failure.getMessage().contains(word), failure.getMessage());
    }
  }
}
