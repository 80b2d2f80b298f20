package farebox.benchmark;

import java.util.List;

/** The mean revenue that a paper prints for one of its cases. */
record Published(String name, double revenue) {

  /** The best of the four policies in each row of Meissner and Strauss's Tables 5, 9 and 13. */
  static final List<Published> MEISSNER_STRAUSS =
      List.of(
          new Published("hub-a0.4-v1", 139_453),
          new Published("hub-a0.4-v2", 112_730),
          new Published("hub-a0.4-v3", 94_869),
          new Published("hub-a0.8-v1", 174_469),
          new Published("hub-a0.8-v2", 144_039),
          new Published("hub-a0.8-v3", 120_699),
          new Published("parallel-a0.4-v1", 39_158),
          new Published("parallel-a0.4-v2", 39_167),
          new Published("parallel-a0.4-v3", 37_027),
          new Published("parallel-a0.8-v1", 69_804),
          new Published("parallel-a0.8-v2", 69_563),
          new Published("parallel-a0.8-v3", 60_056),
          new Published("small-a0.4-v1", 149_693),
          new Published("small-a0.4-v2", 145_010),
          new Published("small-a0.4-v3", 135_252),
          new Published("small-a0.8-v1", 262_421),
          new Published("small-a0.8-v2", 220_631),
          new Published("small-a0.8-v3", 185_943));

  /** The Lagrangian policy of Topaloglu (2009), each a mean of 100 paths. */
  static final List<Published> TOPALOGLU =
      List.of(
          new Published("rm_200_4_1.0_4.0", 20_018),
          new Published("rm_200_4_1.6_8.0", 28_381),
          new Published("rm_200_5_1.2_4.0", 19_818),
          new Published("rm_200_6_1.0_8.0", 33_466),
          new Published("rm_200_8_1.2_8.0", 28_130),
          new Published("rm_600_4_1.6_4.0", 24_540),
          new Published("rm_600_6_1.2_4.0", 23_306),
          new Published("rm_600_8_1.6_8.0", 31_317));
}
