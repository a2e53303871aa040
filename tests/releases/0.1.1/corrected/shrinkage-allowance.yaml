# Synthetic: an invented floor. Not for design.
slabcert: 1
synthetic: true
report: {units: kg_cm}
rulesets:
- id: sia-162-1951
  options:
    shrinkage_and_temperature: true
    concrete_bending_stress: 70 kg/cm2
    concrete_shear_stress: 6 kg/cm2
reinforcement: {kind: cold_twisted, yield_strength: 4400 kg/cm2, tensile_strength: 5500 kg/cm2}
floor:
  member: slab
  exposed: false
  spans: [3 m]
  wall_thickness: 24 cm
  built_in: false
  depth: 12 cm
  cube_strength: 300 kg/cm2
  modular_ratio: 15
  self_weight: 300 kg/m2
  finishes: 0 kg/m2
  imposed_load: 200 kg/m2
  bars:
  - {face: bottom, spacing: 12 cm, diameter: 8 mm, from_face: 2 cm}
load_test: {failure_load: 1000 kg/m2}
