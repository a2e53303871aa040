# What each release changed in results that earlier releases gave. docs/architecture.md describes the keys.
0.2.0:
  remarked:
    - {methods: [sdi], rules: [flexure, vertical_shear, deflection, minimum_topping], source: unchecked}
    - {methods: [sdi], rules: [flexure], clause: "SDI C, yield moment"}
    - {methods: [sdi], rules: [vertical_shear], clause: "SDI C, one-way shear"}
    - {methods: [sdi], rules: [deflection], clause: "SDI C, deflection"}
    - {methods: [sdi], rules: [minimum_topping], clause: "SDI C, minimum dimensions"}
    - {methods: [ec4], rules: [groups], source: secondary}
    - {methods: [ec4], rules: [tested_shear, simplified_line, fractile_line], clause: B.3}
    - {methods: [ec4], rules: [shear_span, partial_connection, longitudinal_shear], clause: 9.7.3}
  # Where a floor has two equal peaks, as a symmetric one does, the processor's rounding chose between them.
  # The moment, the shear and the stresses are the same at both, and are still compared.
  ties:
    - methods: [allowable]
      places:
        - "checks[*].steps[u].value"
        - "checks[*].steps[M_l].value"
        - "checks[*].steps[M_r].value"
        - "exhibits[Stresses along the floor*].rows[*][4].value"
  checks_without_a_rule: [concrete_type]
  wider:
    checks: [segment_shear]
    findings: []
  corrections:
    - id: family-for-each-thickness
      description: >-
        Each sheet thickness now has its own series checks and line. One line through several could overstate
        the thicker sheet.
      methods: [ec4, bs5950]
      signs:
        - ["checks[shear_spans * t=*]: embedded absent"]
      places:
        - "fits["
        - "checks[* series]: embedded present"
        - "checks[* t=*]: embedded absent"
        - "checks[longitudinal_shear "
        - "checks[tested_range "
        - "checks[weakest_test "
        - "checks[end_slip "
        - "findings["
        - "exhibits["
        - "comparison["
    - id: record-misread
      description: >-
        A record is now read by what its format says: each channel's own rate and start, a logger's stand-in
        values, headings in two rows or among spaces, and rows that are no readings.
      methods: [sdi, ec4, bs5950]
      signs:
        - ["exhibits[Specimen *: values from ", "notes[record_"]
        - - "today.notes[record_resampled]"
          - "today.notes[record_summary_skipped]"
          - "today.notes[record_text_skipped]"
          - "today.notes[record_padding]"
          - "today.notes[record_read]: * stands for an overflow"
          - "today.notes[record_read]: * divided by spaces"
          - "today.notes[record_read]: * heading on lines "
          - "today.notes[record_read]: * other lines above the readings"
          - "today.notes[record_read]: * the sign of "
      places: &whole_result ["notes[", "fits[", "checks[", "findings[", "exhibits[", "comparison["]
    - id: clock-times
      description: A record's clock times now give the duration of its cycles and its time to failure.
      methods: [sdi, ec4, bs5950]
      signs:
        - ["today.notes[record_read]: * clock times were counted"]
        - ["checks[time_to_failure ", "checks[cycling_time ", "exhibits[Specimen *: values from ", "notes[record_"]
      places: *whole_result
    - id: summary-row-as-specimen
      description: A row that only sums up the specimens, whatever its label, is no longer taken for one of them.
      methods: [sdi, ec4, bs5950]
      signs:
        - ["today.notes[table_summary_skipped]", "notes[table_rows_skipped]: embedded absent"]
      places: *whole_result
    - id: no-as-exclusion
      description: A word such as "non" or "ok" under a table's `excluded` no longer excludes its specimen.
      methods: [sdi, ec4, bs5950]
      signs:
        - ["today.notes[table_read]"]
        - ["findings[specimen_excluded *]: embedded present"]
      places: *whole_result
    - id: deflection-off-midspan
      description: A deflection whose name puts it at a quarter point or a support is not taken for the midspan's.
      methods: [sdi, ec4, bs5950]
      signs:
        - ["exhibits[Specimen *: values from *].rows[Deflection at failure]: embedded present"]
        - ["notes[record_channels_unused *]: embedded absent"]
      places: *whole_result
    - id: family-for-each-segment
      description: >-
        Each segment now has its own series checks and line, and a design must satisfy those that cover it.
      methods: [ec4, bs5950]
      signs:
        - ["findings[segments_not_fitted"]
      places:
        - "checks[*]: embedded absent"
        - "findings[segments_not_fitted"
        - "findings[*]: embedded absent"
        - "comparison["
    - id: shear-strength-from-long-specimens
      description: >-
        The shear strength for partial connection, tau_u_rk, now comes from the long specimens alone. Design
        by m and k does not use it.
      methods: [ec4]
      signs:
        - - "fits[*].values.tau_u_rk"
          - "exhibits[Partial connection: specimen"
          - "findings[no_shear_strength"
          - "findings[no_partial_connection]"
      places:
        - "fits[*].values.tau_u_rk"
        - "exhibits[Partial connection"
        - "findings[no_shear_strength"
        - "findings[no_partial_connection]"
        - "findings[full_connection"
    - id: partial-connection-series
      description: >-
        Design by partial connection now rests on three long specimens, which give the shear strength, and one
        short. It does not need the groups of m-k.
      methods: [ec4]
      signs:
        - ["today.options.connection: partial"]
      places:
        - "checks[groups "
        - "checks[longitudinal_shear "
        - "checks[weakest_test "
        - "findings[* all]"
        - "exhibits[The lines]: "
        - "exhibits[Tested against computed]: "
        - "exhibits[From the tests to the design resistance]: "
        - "exhibits[Specimen * and the final line]: "
        - "comparison["
    - id: load-cases
      description: >-
        A load that helps is now also taken as absent, and every such case must lie inside the tested shear
        spans.
      methods: [ec4, bs5950, sdi]
      signs:
        - [input.designs.line_loads, input.designs.point_loads]
        - - "today.findings[governing_load_case"
          - "today.checks[tested_range *].not_assessed: *shear span"
          - "checks[end_slip *].demand.value"
          - "checks[weakest_test "
          - "comparison[Allowed"
        - - "today.findings[governing_load_case"
          - "checks[tested_range "
          - "checks[end_slip "
          - "checks[weakest_test "
          - "comparison[Allowed"
      places:
        - "checks[longitudinal_shear "
        - "checks[segment_shear "
        - "checks[tested_range "
        - "checks[weakest_test "
        - "checks[end_slip "
        - "findings[outside_tested_range "
        - "findings[extrapolated "
        - "findings[slips_in_service "
        - "exhibits[Service load against first slip]"
        - "comparison["
    - id: overlapping-punching
      description: Point loads whose punching perimeters overlap are now also checked together.
      methods: [ec4, bs5950, sdi]
      signs:
        - ["today.checks[punching *]*act together"]
      places: ["checks[punching ", "comparison["]
    - id: specimens-left-out
      description: >-
        A specimen that failed in another way, or was excluded or discarded, still counts as evidence. It can
        bound a design, or withhold its pass.
      methods: [ec4, bs5950, sdi]
      signs:
        - - "today.findings[other_failure_mode"
          - "today.findings[specimen_excluded"
          - "today.findings[outliers_discarded"
        - ["today.findings[model_in_doubt", "checks[weakest_test ", "comparison[Allowed"]
      places:
        - "comparison["
        - "checks[weakest_test "
        - "checks[flexure *].status: embedded pass, recomputed not_assessed"
        - "checks[vertical_shear *].status: embedded pass, recomputed not_assessed"
        - "checks[longitudinal_shear *].status: embedded pass, recomputed not_assessed"
    - id: depth-tolerance
      description: >-
        A design within 3 % of the specimens' measured depth now counts as just as deep. One that no segment is
        as deep as must satisfy the nearest.
      methods: [ec4, bs5950, sdi]
      signs:
        - - "checks[tested_range *].status: embedded not_assessed, recomputed pass"
          - "findings[deeper_than_tested *]: embedded present"
          - "checks[segment_shear *]: embedded absent"
      places:
        - "checks[tested_range *].status: embedded not_assessed"
        - "checks[longitudinal_shear *].status: embedded not_assessed"
        - "checks[segment_shear *]: embedded absent"
        - "findings[outside_tested_range *]: embedded present"
        - "findings[deeper_than_tested *]: embedded present"
        - "comparison["
    - id: bs-test-set-up
      description: >-
        Longitudinal shear cannot now pass unless the specimens' width, crack inducers and cycles meet the
        code.
      methods: [bs5950]
      signs:
        - - "today.checks[specimen_width *].fail"
          - "today.checks[specimen_width *].not_assessed"
          - "today.checks[full_panel *].fail"
          - "today.checks[full_panel *].not_assessed"
          - "today.checks[crack_inducers *].fail"
          - "today.checks[crack_inducers *].not_assessed"
          - "today.checks[cycling_time *].fail"
          - "today.checks[cycling_time *].not_assessed"
          - "today.checks[cycle_upper_load *].fail"
          - "today.checks[cycle_upper_load *].not_assessed"
      places: ["checks[longitudinal_shear *].status: embedded pass, recomputed not_assessed"]
    - id: bs-weaker-concrete
      description: >-
        A design's cube strength must now be at least 0.8 times the tested one, so declared coefficients need
        tested_cube_strength.
      methods: [bs5950]
      signs:
        - - "today.checks[tested_range *].not_assessed: *concrete strength"
          - "today.checks[tested_range *].not_assessed: *tested_cube_strength"
        - ["checks[tested_range "]
      places: &outside_the_range
        - "checks[tested_range *].status: embedded pass"
        - "checks[tested_range *].missing"
        - "checks[longitudinal_shear *].status: embedded pass, recomputed not_assessed"
        - "findings[outside_tested_range *]: embedded absent"
        - "findings[weaker_concrete "
        - "comparison["
    - id: density-decides
      description: >-
        Density now decides whether a concrete is lightweight. If its stated or assumed type disagrees,
        nothing that depends on the type passes.
      methods: [ec4, bs5950, sdi]
      signs:
        - ["today.checks[concrete_type *].not_assessed"]
      places:
        - "checks["
        - "findings[lightweight_concrete "
        - "findings[outside_tested_range "
        - "comparison["
    - id: lightweight-needs-its-own-tests
      description: Tests of normal-weight concrete no longer cover a lightweight design.
      methods: [ec4, bs5950, sdi]
      signs:
        - ["today.checks[tested_range *].not_assessed: *lightweight"]
      places: *outside_the_range
    - id: lightweight-shear
      description: >-
        Vertical shear and punching in lightweight concrete are now computed, with the code's reductions.
      methods: [ec4, bs5950]
      signs:
        - ["today.findings[lightweight_concrete "]
      places: ["checks[vertical_shear ", "checks[punching ", "comparison["]
    - id: ec4-dimensions-with-studs
      description: A slab with studs must now be 90 mm deep, with 50 mm of topping.
      methods: [ec4]
      signs:
        - [input.designs.anchors]
      places: ["checks[minimum_depth ", "checks[minimum_topping ", "comparison[Allowed"]
    - id: ec4-end-slip-with-studs
      description: End slip in service is no longer checked where studs anchor the ends.
      methods: [ec4]
      signs:
        - ["checks[end_slip *].status: *recomputed not_applicable"]
      places: ["checks[end_slip ", "findings[assumed_large_slip_load ", "comparison["]
    - id: first-slip-by-thickness
      description: >-
        The shear at first slip, and the effect of cycling, now come from the specimens of one sheet
        thickness.
      methods: [ec4, bs5950, sdi]
      signs:
        - ["today.fits[* t=", "today.fits[*].values.k1"]
      places:
        - "exhibits[Service load against first slip]"
        - "exhibits[First slip and stiffness"
        - "findings[slips_in_service "
    - id: sdi-over-reinforced
      description: The moment of an over-reinforced section is now limited by the crushing of its concrete.
      methods: [sdi]
      signs:
        - ["today.checks[flexure *].steps[M_ro]"]
        - ["checks[flexure *].limit.value"]
      places: ["checks[flexure ", "comparison["]
    - id: sdi-effective-width
      description: The width over which a point load spreads now has the code's upper limit.
      methods: [sdi]
      signs:
        - ["checks[*].steps[b_e].value"]
      places:
        - "checks[longitudinal_shear "
        - "checks[segment_shear "
        - "checks[tested_range "
        - "checks[weakest_test "
        - "checks[flexure "
        - "checks[hogging "
        - "checks[vertical_shear "
        - "checks[deflection "
        - "findings[outside_tested_range "
        - "findings[slips_in_service "
        - "exhibits[Service load against first slip]"
        - "comparison["
    - id: sdi-four-coefficient-range
      description: >-
        With four coefficients, a thickness is now covered only over the shear spans at which it, or one on
        each side of it, was tested.
      methods: [sdi]
      signs:
        - ["today.fits[*].values.k1"]
        - ["today.checks[tested_range *].not_assessed: *shear span"]
        - ["checks[tested_range "]
      places: *outside_the_range
    - id: sdi-unknown-thickness
      description: >-
        A design whose sheet thickness is not given is now shown beside the thinnest sheet's line. It still
        cannot pass.
      methods: [sdi]
      signs:
        - ["checks[longitudinal_shear *].missing[deck.thickness]"]
      places: ["checks[longitudinal_shear "]
    - id: deck-without-a-thickness
      description: >-
        A deck that gives no thickness no longer lends its properties to sheets of several thicknesses, and
        specimens of unknown thickness are no longer fitted together with others.
      methods: [ec4, bs5950, sdi]
      signs:
        - [input.specimens.thickness, input.designs.thickness]
        - - "today.checks[shear_spans *].not_assessed: *deck.thickness"
          - "today.checks[flexure *].not_assessed: *deck.thickness"
          - "findings[assumed_centroid *]: embedded absent"
      places: ["fits[", "checks[", "findings[", "exhibits[", "comparison["]
    - id: no-comparison-without-a-line
      description: Where no line could be fitted, a design is no longer compared with the tests.
      methods: [ec4, bs5950, sdi]
      signs:
        - ["today.findings[not_fitted", "today.findings[too_few_shear_spans"]
      places:
        - "findings[weaker_concrete *]: embedded present"
        - "findings[deeper_than_tested *]: embedded present"
    - id: allowed-load-meets-added-checks
      description: The allowed load in a comparison of codes now also meets the checks that were added.
      methods: [ec4, bs5950, sdi]
      signs:
        - ["added[*].fail", "added[long_term_deflection "]
      places: ["comparison[Allowed"]
    - id: old-floor-weight
      description: >-
        A floor that is larger as built now weighs more, and no self-weight is below that of the section's
        concrete.
      methods: [allowable]
      signs:
        - - "today.findings[heavier_as_built"
          - "today.findings[self_weight_raised"
          - "today.findings[self_weight_as_declared"
      places: &all_of_an_old_floor ["fits[", "checks[", "findings[", "exhibits[", "comparison["]
    - id: bars-end-in-the-wall
      description: Bottom bars that reach the face of a free end wall now count as far as its axis.
      methods: [allowable]
      signs:
        - ["today.findings[bars_end_in_wall"]
      places: *all_of_an_old_floor
    - id: own-bending-limit
      description: >-
        Your own limit on the concrete's bending stress is capped by the concrete's strength, so it now needs
        that strength.
      methods: [allowable]
      signs:
        - [today.options.concrete_bending_stress]
      places:
        - "fits[*].values.allowable_concrete_"
        - "checks[concrete_sagging "
        - "checks[concrete_hogging "
        - "exhibits[Allowable stresses]"
        - "findings[limit_from_option"
    - id: shrinkage-allowance
      description: >-
        The design load shown by a test no longer takes the higher steel stress for shrinkage and temperature.
        Ordinary steel, which never had that increase, no longer has it taken off.
      methods: [allowable]
      signs:
        - ["today.options.shrinkage_and_temperature: True"]
      places:
        - "fits[*].values.as_built_load"
        - "fits[*].values.shortfall"
        - "checks[as_built_load "
        - "checks[steel_stress "
        - "exhibits[Load test]"
        - "comparison["
    - id: sdi-propped-sheet
      description: >-
        A propped sheet now takes SDI's own construction cases, and its interaction of hogging and shear. The
        concentrated load was spread over every span, which overstated the reaction at a prop.
      methods: [sdi]
      signs:
        - ["today.checks[sheet_hogging *].steps[W]"]
      places:
        - "checks[sheet_sagging "
        - "checks[sheet_hogging "
        - "checks[sheet_shear "
        - "checks[sheet_bearing "
        - "checks[sheet_interaction "
        - "comparison["
    - id: lightweight-modulus
      description: >-
        The modulus of a lightweight concrete is now estimated from its density, so the checks that need it
        are assessed.
      methods: [ec4, bs5950, sdi]
      signs:
        - ["today.findings[lightweight_concrete "]
        - ["checks[deflection *].missing[*concrete_modulus]"]
      places:
        - "checks[flexure "
        - "checks[deflection "
        - "checks[total_deflection "
        - "findings[assumed_*]: embedded absent"
        - "comparison["
