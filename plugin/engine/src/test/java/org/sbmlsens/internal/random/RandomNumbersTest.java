package org.sbmlsens.internal.random;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.math3.distribution.ExponentialDistribution;
import org.apache.commons.math3.stat.inference.KolmogorovSmirnovTest;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.apache.commons.rng.core.source64.XoShiRo256Plus;
import org.junit.jupiter.api.Test;

class RandomNumbersTest {
  @Property(seed = "1", tries = 20)
  void theGeneratorIsThePublishedOne(@ForAll long seed) {
    SplitMix64 seeder = new SplitMix64(seed);
    XoShiRo256Plus published = new XoShiRo256Plus(seeder.longs(4).toArray());
    Xoshiro256Plus ours = new Xoshiro256Plus(seed);
    for (int i = 0; i < 100; i++) {
      assertEquals(published.nextLong(), ours.nextLong());
    }
  }

  @Property(seed = "1", tries = 20)
  void steppingBackRepeatsTheOutputs(@ForAll long seed) {
    long[] state = new SplitMix64(seed).longs(4).toArray();
    long[] ahead = new XoShiRo256Plus(state).longs(9).toArray();
    Xoshiro256Plus.stepBack(state);
    Xoshiro256Plus.stepBack(state);
    assertArrayEquals(ahead, new XoShiRo256Plus(state).longs(11).skip(2).toArray());
  }

  @Property(seed = "1")
  void theLogarithmIsAccurateOutToTheTails(@ForAll long bits) {
    double exact = -Math.log(Variates.uniform(bits) + 0x1p-53);
    assertEquals(exact, Variates.exponential(bits), 1e-11 * exact);
  }

  /** This fails by chance once in 100,000. */
  @Test
  void neighbouringPathsStartIndependently() {
    double[] first =
        LongStream.range(0, 20_000)
            .mapToDouble(sample -> PathNoise.of(1, sample, 0).stream(0).exponential())
            .toArray();
    double distance =
        new KolmogorovSmirnovTest()
            .kolmogorovSmirnovStatistic(new ExponentialDistribution(1), first);
    assertTrue(distance < 2.5 / Math.sqrt(first.length));
    double products = 0;
    for (int i = 1; i < first.length; i++) {
      products += (first[i] - 1) * (first[i - 1] - 1);
    }
    assertEquals(0, products, 4.7 * Math.sqrt(first.length));
  }
}
