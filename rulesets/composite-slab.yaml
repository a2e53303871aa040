# What every composite-slab code shares. Each code extends this and replaces what it defines itself.
title: Common rules for composite slabs
outside_scope:
  - Fire resistance
  - Vibration
  - Diaphragm action
  - Crack widths, durability and openings
  - Point loads near a free edge
  - The supporting beams and the props
  - The sheet's fixings, and loads heaped or stacked on it
  - Laps and cover of the bars
  - Mesh and transverse bars
  - Bearing lengths
rules:
  shear_spans:
    title: Enough shear spans to fit
    clause: slabcert review
    source: choice
    statement: A line needs two shear spans. Spans closer than this share count as one.
    numbers: {distinct_by: 10 %}
  weak_fit:
    title: Weak fit
    clause: slabcert review
    source: choice
    statement: A finding where R² is lower than this.
    numbers: {least_r2: 0.7}
  scatter:
    title: Specimens far from the line
    clause: slabcert review
    source: choice
    statement: A finding where the least-squares value differs from the tested one by more than this.
    numbers: {band: 15 %}
  below_final_line:
    title: Specimens below the final line
    clause: slabcert review
    source: choice
    statement: A finding where a specimen carried less than the final line gives for it.
  line_reaches_zero:
    title: A line that reaches zero
    clause: slabcert review
    source: choice
    statement: A finding where the intercept is negative, or the slope is not positive.
  confounded:
    title: Variables that cannot be told apart
    clause: slabcert review
    source: choice
    statement: A finding where depth or thickness both varies and is correlated with the shear span.
    numbers: {correlation: 0.8, least_spread: 10 %}
  families:
    title: Families of specimens
    clause: slabcert review
    source: choice
    statement: >-
      Each nominal sheet thickness is a series of its own, and so is each segment. A design takes the family of
      its thickness; between two, the lesser of both lines at its own area; above the thickest, that one.
  segment_shear:
    title: Longitudinal shear by a segment
    clause: slabcert review
    source: choice
    statement: >-
      A design must also satisfy the fit of each segment whose tests cover it, unless it names one of its own
      depth. If none has its depth, the nearest on each side count.
  pooled_thicknesses:
    title: Thicknesses that share one fit
    clause: slabcert review
    source: choice
    statement: A thickness is covered only over the shear spans at which it, or one on each side of it, was tested.
  depth_tolerance:
    title: As deep as the specimens
    clause: slabcert review
    source: choice
    statement: A design is as deep as the specimens if it is within this share of their measured depth.
    numbers: {share: 3 %}
  outside_range:
    title: A bound outside the tested shear spans
    clause: slabcert review
    source: choice
    statement: >-
      Below the shortest shear span, the resistance at the shortest. Beyond the longest, and only if the
      intercept is not negative, the resistance there in proportion to 1/$L_s$.
  weakest_test:
    title: Within the weakest test
    clause: slabcert review
    source: choice
    statement: >-
      A design fails if its factored shear is over the failure shear of the tests on a sheet as thick or
      thicker, interpolated in 1/$L_s$ between the lowest result at each tested shear span. A specimen that
      failed in another way bounds it too, and one that was excluded or discarded gives a warning.
  left_out_specimens:
    title: Specimens left out of the fit
    clause: slabcert review
    source: choice
    statement: >-
      Each is set beside the code's model for the mode in which it failed, from measured strengths with no
      factors. If it carried under this share of that, the design check of that mode cannot pass.
    numbers: {least_share: 90 %}
  load_cases:
    title: Load cases
    clause: slabcert analysis
    source: choice
    statement: >-
      Each concentrated load, its imposed part and the uniform imposed load are present or absent, whichever is
      worse. With more concentrated loads than this: all, none, each alone and each left out.
    numbers: {most_combined: 6}
  overlapping_perimeters:
    title: Point loads that act together
    clause: slabcert analysis
    source: choice
    statement: Loads whose punching perimeters overlap are also checked as one, on the rectangle that encloses them.
  lightweight_density:
    title: Type and density of the concrete
    clause: slabcert review
    source: choice
    statement: >-
      Concrete as light as this is lightweight. If its stated or assumed type disagrees with its density,
      nothing that depends on the type passes.
    numbers: {under: 20 kN/m3, up_to: none kN/m3}
  lightweight_tests:
    title: Tests for lightweight concrete
    clause: slabcert review
    source: choice
    statement: Normal-weight tests do not cover a lightweight design. Declared coefficients must hold for it.
  declared_weight:
    title: A credible self-weight
    clause: slabcert review
    source: choice
    statement: A design cannot pass if its declared self-weight implies a lighter concrete than this.
    numbers: {lightest_normal: 20 kN/m3, lightest_lightweight: 8 kN/m3}
  stated_density:
    title: Self-weight against the stated density
    clause: slabcert review
    source: choice
    statement: A design cannot pass if its declared self-weight is under this share of its concrete at the stated unit weight.
    numbers: {least_share: 95 %}
  first_slip:
    title: Service load against first slip
    clause: Echevarría and Gutiérrez, 4
    source: secondary
    statement: >-
      Beyond the code: a finding where the service shear exceeds the shear at first slip, interpolated in
      1/$L_s$ between the lowest result at each tested shear span.
  analysis:
    title: Analysis of continuous spans
    clause: slabcert analysis
    source: choice
    statement: >-
      Sagging, deflection and longitudinal shear take the demand of a simple span. Hogging and vertical
      shear take one end as fixed, which bounds equal spans under any pattern of load.
  floor_analysis:
    title: Analysis of a whole floor
    clause: Continuous slabs
    source: unchecked
    statement: >-
      Elastic, with uniform stiffness. The imposed load and walls of each span, and each concentrated load, are
      present only where they add. $M_el$, $V_el$, $EIδ$ and the hogging moments $M_A$ and $M_B$ at a span's
      ends come from the three-moment equation. Longitudinal shear keeps the demand of a simple span.
  redistribution:
    title: Redistribution of support moments
    clause: slabcert analysis
    source: choice
    statement: Up to this share of the moments at inner supports may move into the spans.
    numbers: {most_share: 0 %}
  cantilevers:
    title: Cantilevers
    clause: slabcert analysis
    source: choice
    statement: >-
      A cantilever hangs from its top bars. Its deflection limit is that of a span this many times as long,
      and a point load on it spreads only through the finishes and the topping.
    numbers: {span_multiple: 2}
  top_bar_reach:
    title: Length of the top bars
    clause: slabcert analysis
    source: choice
    statement: The top bars must cover every place that may hog, with the permanent load factored or not.
  holding_down:
    title: Supports that lift
    clause: slabcert analysis
    source: choice
    statement: A condition where a reaction may be negative, with the permanent load factored or not.
  alternative_loads:
    title: Alternative loads
    clause: EN 1991-1-1, concentrated loads
    source: unchecked
    statement: The imposed part of a load marked as alternative acts in place of the uniform imposed load.
  uncounted_rib_bars:
    title: Bars that do not count
    clause: slabcert analysis
    source: choice
    statement: Bars in the ribs add nothing to a resistance from shear-bond tests, nor where the code has no rule for them.
  walls:
    title: Walls along the span
    clause: slabcert analysis
    source: choice
    statement: >-
      A wall spreads over the effective width of a point load at this share of the span. To decide whether its
      transverse bars need designing, this length of it is added to the heaviest point load.
    numbers: {share_of_span: 0.25, length_as_one_load: 1 m}
  sheet_continuity:
    title: Continuity of the bare sheet
    clause: slabcert analysis
    source: choice
    statement: >-
      The sheet is continuous over the spans that it covers, and over its props. If their number is not given
      it is one, as a condition.
  sheet_analysis:
    title: Bare sheet on unequal spans or with an overhang
    clause: slabcert analysis
    source: choice
    statement: >-
      Elastic, for each place where the sheets may be joined, with the loads only where they add. Deflection
      is under the weight of every span, and an overhang's under the worst pattern. The root of an overhang
      counts both as an end support and as an internal one.
  effective_span:
    title: Effective span of the bare sheet
    clause: Span of the sheet
    source: unchecked
    statement: >-
      The clear span plus a share of the sheet's height, up to the span between the supports' axes. Props
      divide it equally.
    numbers: {share_of_height: 1}
  effective_width:
    title: Effective width under a point load
    clause: Concentrated loads
    source: unchecked
    statement: >-
      $b_m$ = $b_p$ + 2($h_c$ + $h_f$), plus a factor times $a$(1 − $a$/$L$) unless $h_p$/$h$ is over the
      limit. A cap, where set, is multiplied by $h_c$/$h$.
    numbers: {bending: 2, internal_bending: 1.33, shear: 1, deepest_profile: 0.6, cap: none mm}
  fire_insulation:
    title: Insulation in fire
    clause: Fire
    source: choice
    statement: Not assessed, unless the code has a method for it.
  fire_sagging:
    title: Strength in fire
    clause: Fire
    source: choice
    statement: Not assessed, unless the code has a method for it.
  frequency:
    title: Natural frequency
    clause: Vibration of floors
    source: secondary
    statement: >-
      $f$ = coefficient/√$δ$, with $δ$ in mm on a simple span, under all permanent load and a share of the
      imposed load. The codes set no limit.
    numbers: {coefficient: 18, imposed_share: 10 %}
  dynamic_modulus:
    title: Dynamic modulus of the concrete
    clause: Vibration of floors
    source: secondary
    statement: For the natural frequency, without creep.
    numbers: {normal: 38 GPa, lightweight: 22 GPa}
  declared_dynamic_modulus:
    title: Dynamic modulus from a declared one
    clause: slabcert review
    source: choice
    statement: The dynamic modulus is no more than a multiple of the design's `concrete_modulus`, if it gives one.
    numbers: {multiple: 1.35}
  light_dynamic_modulus:
    title: Dynamic modulus of very light concrete
    clause: slabcert review
    source: choice
    statement: Below this density, it falls with the square of the density.
    numbers: {reference_density: 1600 kg/m3}
  dynamic_stiffness:
    title: Stiffness in vibration
    clause: slabcert review
    source: choice
    statement: The mean of the cracked and uncracked second moments.
