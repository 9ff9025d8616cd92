# The names of release 0.2. releases.py says what each key holds.
defined_by:
  afinia: [cable.creep_c, findings.small_footing, guy.holding_dan, guy_load.block_holding_dan,
    guy_load.stated_holding_dan, not_checked.afinia.text, not_checked.aire.text, not_checked.foundation.bearing,
    parameters.adopted_abnormal_factor, parameters.adopted_normal_factor, parameters.dead_end_overturning_factor,
    parameters.firm_anchor_dan, parameters.footing_floor_m, parameters.guy_cable_factor, parameters.loose_anchor_dan,
    parameters.reduced_limit_percent, parameters.reduced_span_m, parameters.vertical_overload_factor,
    rules.clearance.circuits_in_span, rules.clearance.clash, rules.clearance.ground, rules.clearance.insulated,
    rules.clearance.midspan, rules.clearance.reach, rules.conductor.tension, rules.conductor.tension_doubt,
    rules.data.wind, rules.foundation.overturning, rules.frame.broken_wire, rules.guy.anchor, rules.guy.anchor_doubt,
    rules.guy.anchor_elastic, rules.guy.cable, rules.pole.bending, rules.pole.overturning, rules.pole.overturning_doubt,
    rules.pole.torsion, rules.pole.vertical, section.ruling_span_m, section.slope_factor, section.strung_slack,
    site.abnormal_factor, site.max_speed_ms, site.normal_factor, site.reduced_stringing, site.wind_speed_ms,
    site.wind_zone, site.zone_one, soil.class_dan_cm3, soil.design_kgf_m3, soil.loose, soil.measured_dan_cm3,
    soil.modulus_dan_cm3, span.chord_m, states.cold_hours, states.daily, states.exceptional, states.max_temp,
    states.max_wind, states.min_temp, states.reduced_wind, states.stringing, structure.buried_m,
    structure.footing_factor, structure.footing_moment_dan_m, tables.soil_modulus_dan_cm3, tables.zone_wind_kmh,
    tension.checked_dan, tension.limit_percent, tension.operator_limit_percent, tension.unlisted_percent,
    wire.hot_parameter_m, wire.hot_sag_m]
  afinia-limits: [models.sources, tables.afinia_limit_percent, tension.afinia_percent]
  aire-iec60826: [case.torsion_dan_m, findings.frame_bent_by_a_break, findings.past_afinia, findings.twisted_by_a_break,
    guy.allowed_cable_dan, hypotheses.broken_wire, hypotheses.normal, hypotheses.unbalance, models.limits, models.wind,
    not_checked.aire.text, not_checked.construction.loads, not_checked.wind.topography,
    parameters.adopted_abnormal_factor, parameters.adopted_normal_factor, parameters.anchor_factor,
    parameters.exclusion_limit, parameters.exposed_poles, parameters.guy_cable_factor, parameters.quality_factor,
    parameters.reduced_wind_share, parameters.straight_within_deg, parameters.strength_variation, pole.longest_rated_m,
    pole.rated_class_kgf, pole.vertical_dan, rules.conductor.tension, rules.conductor.tension_doubt,
    rules.frame.broken_wire, rules.guy.anchor, rules.guy.cable, rules.pole.bending, rules.pole.overturning,
    rules.pole.torsion, rules.pole.vertical, site.abnormal_factor, site.exclusion_factor, site.exposure_factor,
    site.normal_factor, site.reference_strength, site.sequence_factor, site.sequence_margin, site.strength_factor,
    state.reduced_wind_ratio, stop.straight_anchor, stop.torsion_checked, structure.safety_factor,
    structure.terminals_in_line, tables.class_vertical_dan, tension.operator_limit_percent]
  asce74-2009: [models.terrain, parameters.pole_force_coefficient, site.air_constant, structure.exposure,
    surface.gust_factor, surface.profile_height_m, surface.turbulence]
  asce74-2020: [models.terrain, parameters.gust_with_root, site.air_constant, structure.centroid_m, structure.exposure,
    structure.wind_area_m2, structure.wind_base_cm, surface.exposure_coefficient, surface.gust_factor,
    surface.pole_force_coefficient, surface.pressure_dan_m2, surface.reynolds, surface.rooted_gust_factor,
    surface.turbulence, surface.wire_size_factor, tables.air_density, tables.turbulence_constant]
  asce74-terrain: [cable.exposure, cable.exposure_coefficient, cable.flat_pressure_dan_m2, cable.gust_factor,
    cable.pressure_dan_m2, cable.raised_pressure_dan_m2, cable.turbulence, insulator.wind_area_m2, models.sources,
    models.speed_up, parameters.box_force_coefficient, parameters.cylinder_force_coefficient,
    parameters.insulator_force_coefficient, section.topographic_factor, site.wind_speed_ms, surface.body_size_factor,
    surface.exposure_coefficient, surface.force_coefficient, surface.pressure_dan_m2, surface.profile_height_m,
    surface.size_factor, surface.topographic_factor, surface.wire_size_factor, tables.air_density,
    tables.exposure_figures]
  colombian-sources: [sources.afinia-2020, sources.aire-b2, sources.apoyo, sources.gm-12, sources.nc-ra6-001,
    sources.retie-2024, sources.uis-2023]
  creep-cigre: [cable.computed_creep_c, cable.creep_hours, cable.creep_mm_km, cable.creep_temperature_c,
    cable.daily_stress_kgf_mm2, cable.daily_stress_percent, conductor.aluminium_wires, conductor.creep_coefficient,
    conductor.mostly_aluminium, conductor.steel_wires, models.sources, parameters.creep_years, parameters.extruded_wire,
    tables.aac_creep]
  ebsa: [arm.breaks, attachment.broken_pull_dan, findings.full_wind_factor, guy.allowed_cable_dan,
    hypotheses.broken_wire, hypotheses.full_wind_factor, hypotheses.normal, hypotheses.working_break,
    hypothesis.deflects, models.wind, not_checked.ebsa.text, not_checked.wind.topography, parameters.abnormal_factor,
    parameters.guy_cable_factor, parameters.insulator_factor, parameters.tested_hardware_factor, rules.conductor.uplift,
    rules.guy.anchor, rules.guy.anchor_doubt, rules.guy.anchor_elastic, rules.guy.cable, rules.insulator.load,
    rules.pole.bending, rules.pole.bending_doubt, rules.pole.deflection, rules.pole.overturning,
    rules.pole.overturning_doubt, rules.pole.vertical, structure.allowed_moment_dan_m, structure.safety_factor,
    tables.structure_safety_factor]
  electrohuila: [findings.phases_close_for_the_sag, gap.national_m, gap.required_m, models.wind,
    not_checked.electrohuila.text, pair.sag_spacing_m, pair.spacing_m, parameters.daily_limit_percent,
    parameters.design_wind_kmh, parameters.least_ground_m, parameters.wind_limit_percent, rules.clearance.ground,
    rules.clearance.phase_spacing, rules.conductor.tension, site.wind_speed_ms, sources.eh-raa-004, states.daily,
    states.max_temp, states.max_wind, states.min_temp, states.reduced_wind, states.stringing, tables.string_length_m,
    tension.operator_limit_percent]
  epm-gm12: [attachment.broken_pull_dan, attachment.takes_abnormal, attachment.unbalanced_pull_dan, case.beyond_scope,
    case.top_load_dan, findings.easement, findings.few_guys, findings.flat_guy, findings.guy_required,
    findings.one_sided_guys, findings.stray_guy, hypotheses.broken_wire, hypotheses.normal, hypotheses.unbalance,
    hypothesis.deflects, models.wind, not_checked.conductor.selection, not_checked.crossarm.details,
    not_checked.epm.companions, pair.phase_horizontal_m, pair.sag_horizontal_m, parameters.abnormal_at_tangents,
    parameters.easement_margin_m, parameters.guy_alignment_deg, parameters.guyed_angle_deg,
    parameters.second_order_required, rules.clearance.easement, rules.clearance.phases, rules.conductor.tension,
    rules.crossarm.stress, rules.guy.anchor, rules.guy.anchor_elastic, rules.guy.angle, rules.guy.angle_doubt,
    rules.guy.both_ways, rules.guy.cable, rules.guy.direction, rules.guy.insulator, rules.guy.number,
    rules.guy.required, rules.guy.required_across, rules.guy.rod, rules.guy.second_order, rules.guy.stub,
    rules.insulator.load, rules.pole.bending, rules.pole.bending_along, rules.pole.buckling, rules.pole.deflection,
    rules.pole.overturning, rules.pole.second_order, rules.pole.siting, rules.pole.stress, site.irregular_rural,
    stop.guy_stray_deg, stop.strip_m, stop.takes_abnormal, stop.turns, stop.wants_guy, stop.width_m,
    structure.allowed_moment_dan_m, structure.within_scope, tables.compact_spacing_m, tables.conductor_limit_percent,
    tension.operator_limit_percent, tension.tabulated_percent]
  essa-ntr: [case.free_moment_dan_m, findings.long_span, findings.pole_length, findings.pole_material,
    findings.roadside, findings.rooted_gust, hypotheses.broken_wire, hypotheses.normal, hypotheses.rooted_gust,
    hypotheses.unbalance, load.wind_scale, models.wind, not_checked.essa.text, parameters.max_span_m, pull.across_dan,
    pull.along_dan, rules.pole.bending, rules.pole.bending_doubt, rules.pole.length, rules.pole.material,
    rules.pole.roadside, rules.span.length, structure.allowed_moment_dan_m, structure.rated_moment_dan_m,
    structure.within_scope, tables.least_pole_length_m]
  icel: [guy.allowed_cable_dan, hypotheses.normal, load.across_dan, models.wind, parameters.guy_cable_factor,
    parameters.icel_safety_factor, pull.angle_pull_dan, rules.guy.cable, rules.pole.bending,
    structure.allowed_moment_dan_m, structure.safety_factor, structure.wind_base_cm]
  icel-pressure: [cable.pressure_dan_m2, models.sources, models.topography, site.flat_pressure_kgf_m2,
    site.wind_speed_kmh, site.wind_speed_ms, surface.pressure_dan_m2]
  iec60826: [cable.pressure_dan_m2, cable.wire_factor, insulator.wind_area_m2, models.sources, models.topography,
    parameters.correct_air_density, parameters.region_1_speed_kmh, section.span_factor, site.density_factor,
    site.dynamic_pressure_dan_m2, site.max_speed_ms, site.terrain_category, site.wind_speed_ms, site.zone_one,
    stop.ahead_exposed_m, stop.back_exposed_m, stop.exposed_span_m, stop.wire_skew, structure.centroid_m,
    structure.ground_diameter_cm, structure.wind_area_m2, surface.body_factor, surface.diameter_m,
    surface.drag_coefficient, surface.pressure_dan_m2, surface.profile_height_m, surface.reynolds, surface.wire_factor,
    tables.air_density_correction, tables.terrain_figures, tables.zone_speed_kmh]
  landform-doubt: [findings.landform, hypotheses.raised_wind, rules.wind.landform, rules.wind.landform_guy,
    rules.wind.landform_section]
  no-topography: [case.other_wind_scale, case.pole_wind_scale, load.wind_scale, models.sources, models.speed_up,
    rules.wind.landform, surface.omitted_factor, topography.measured]
  nsr98-factors: [cable.pressure_dan_m2, models.sources, models.topography, parameters.density_factor_adjustment,
    parameters.force_coefficient, parameters.risk_factor, parameters.roughness_factor, parameters.slenderness_factor,
    parameters.topography_factor, site.density_factor, site.design_speed_kmh, site.dynamic_pressure_kgf_m2,
    site.slender_pressure_dan_m2, site.wind_speed_ms, stop.insulator_skew, stop.wire_skew, surface.pressure_dan_m2]
  retie: [arm.breaks, arm.stress_mpa, attachment.air_factor, attachment.beneath_kv, attachment.broken_pull_dan,
    attachment.broken_torsion_dan_m, attachment.exposed, attachment.held_down, attachment.line_kv,
    attachment.rating_share, attachment.required_pole_clearance_m, attachment.unbalanced_pull_dan, cable.nonlinear,
    case.cut, case.free_moment_dan_m, case.hidden_moment_dan_m, case.lift_dan, case.overturning_dan_m, case.seated_dan,
    case.solved_anyway, case.solved_deflected, case.standing_vertical_dan, case.vertical_rating_dan,
    case.whole_torsion_dan_m, catenary.clearance_margin_m, catenary.parameter_m, catenary.sag_m, catenary.sag_margin_m,
    conductor.expansion_per_c, conductor.modulus_gpa, crossarm.safety_factor, findings.abnormal_only, findings.anchor,
    findings.anchor_margin, findings.bending, findings.bent_above_ground, findings.bent_past_its_test, findings.brace,
    findings.buckling, findings.circuits_close, findings.clamp, findings.cool_conductor, findings.covered_use,
    findings.crossarm, findings.crossing, findings.declared_tension, findings.deflection, findings.guy_angle,
    findings.guy_cable, findings.guy_gives_way, findings.guy_guard, findings.guy_in_skewed_wind,
    findings.guy_insulation, findings.guy_insulator, findings.guy_insulator_place, findings.guy_material,
    findings.guys_miss_the_load, findings.hardware, findings.height_not_given, findings.high_altitude,
    findings.insulator_load, findings.insulator_rating, findings.light_class, findings.low_cable, findings.low_wind,
    findings.low_wire, findings.narrow_foundation, findings.near_building, findings.near_pole, findings.neutral_below,
    findings.no_curves, findings.no_stringing, findings.not_telecom, findings.odd_conductor, findings.overturning,
    findings.overturns, findings.phases_close, findings.pulled_out, findings.pushed_down, findings.reported_catenary,
    findings.reported_ground_clearance, findings.reported_ruling_span, findings.reported_sag,
    findings.reported_support_ahead, findings.reported_support_back, findings.reported_tension,
    findings.reported_weight_span, findings.reported_wind_span, findings.routes_close, findings.routes_touch,
    findings.second_order, findings.shallow, findings.shared_anchor, findings.shield_material, findings.short_pole,
    findings.short_rod, findings.siting, findings.skewed_wind, findings.spacers, findings.splice, findings.stub,
    findings.sways_to_building, findings.tap_level, findings.tiny_spans, findings.too_tight, findings.transformer_mount,
    findings.transformer_pole, findings.tube_stress, findings.twisted, findings.twisted_by_a_break,
    findings.two_daily_tensions, findings.two_owners, findings.unbundled, findings.unearthed, findings.unearthed_wire,
    findings.unguyed_angle, findings.unguyed_end, findings.unused_pressure, findings.uplift, findings.vertical_load,
    findings.voltage_order, findings.weak_soil, findings.wires_close, findings.wires_meet, findings.wires_sway,
    gap.full_side_m, gap.in_order, gap.lower_kv, gap.required_between_m, gap.required_m, gap.required_side_m,
    gap.upper_kv, guy.allowed_cable_dan, guy.anchor_assumed, guy.anchor_rod_m, guy.bill_arms_m, guy.bill_bands,
    guy.bill_blocks, guy.bill_eye_nuts, guy.bill_grips, guy.bill_guards, guy.bill_insulators, guy.bill_shackles,
    guy.bill_stubs, guy.bill_thimbles, guy.excavation_depth_m, guy.excavation_width_m, guy.holding_dan, guy.lead_m,
    guy.outward_share, guy.stub_buckling_dan, guy.tabulated, guy.upward_share, guy_load.allowed_anchor_dan,
    guy_load.anchor_dan, guy_load.anchor_holding_dan, guy_load.deflected_anchor_dan, guy_load.deflected_cable_dan,
    guy_load.greatest_anchor_dan, guy_load.greatest_cable_dan, guy_load.linear_anchor_dan, guy_load.linear_cable_dan,
    guy_load.stated_holding_dan, guy_load.stub_axial_dan, guy_load.tension_dan, hardware.safety_factor,
    hypotheses.intact_cold, hypotheses.intact_wind, hypotheses.normal, hypotheses.skewed_wind, hypothesis.deflects,
    hypothesis.intact, insulator.mass_kg, intersection.in_order, intersection.lower_kv, intersection.required_m,
    intersection.upper_kv, level.acting_dan_m, level.axial_mpa, level.bending_mpa, level.combined_mpa, level.critical,
    level.section_dan_m, level.shear_mpa, level.taper_ratio, level.tapered_dan_m, level.torsion_mpa,
    level.type_test_dan_m, level.yield_dan_m, models.creep, models.landform, models.sources, models.wind,
    not_checked.clearance.movement, not_checked.clearance.own, not_checked.clearance.special,
    not_checked.clearance.undeclared, not_checked.covered.fittings, not_checked.electrical.design,
    not_checked.foundation.design, not_checked.guy.clearance, not_checked.guy.installation,
    not_checked.guy.stub_details, not_checked.hardware.suitability, not_checked.permits, not_checked.pole.product,
    not_checked.site.inspection, not_checked.steel.local_buckling, not_checked.transformer.installation,
    overlap.air_factor, overlap.bundled, overlap.required_m, overlap.two_circuits, overlap.two_owners,
    overlap.upright_m, overlap.width_m, pair.air_factor, pair.circuit_horizontal_m, pair.circuit_upright_m,
    pair.compact, pair.low_voltage, pair.phase_horizontal_m, pair.phase_upright_m, pair.racked, pair.retie_horizontal_m,
    parameters.absolute_limit_percent, parameters.aluminium_expansion_per_c, parameters.aluminium_modulus_gpa,
    parameters.anchor_factor, parameters.clamp_share, parameters.clash_width_m, parameters.collapse_margin,
    parameters.compact_side_share, parameters.covered_limit_kv, parameters.covered_margin_m,
    parameters.declared_tolerance, parameters.doubted_anchor_factor, parameters.doubted_lever_m,
    parameters.frame_soil_factor, parameters.guy_cable_share, parameters.guy_reach_m, parameters.guyed_vertical_factor,
    parameters.hardware_factor, parameters.insulator_factor, parameters.least_buckling_factor,
    parameters.least_class_dan, parameters.least_conductor_max_c, parameters.least_wind_speed_ms,
    parameters.light_class_dan, parameters.lightest_metal, parameters.maintenance_load_dan, parameters.mount_factor,
    parameters.nonlinear_conductor, parameters.one_pole_limit_kg, parameters.one_pole_limit_kva,
    parameters.other_owner_m, parameters.out_of_reach_m, parameters.overturning_factor,
    parameters.pole_clearance_base_m, parameters.reduced_wind_share, parameters.reported_height_tolerance_m,
    parameters.reported_length_tolerance, parameters.reported_sag_rounding_m, parameters.reported_span_rounding_m,
    parameters.reported_tension_tolerance, parameters.second_order_required, parameters.shortest_pole_m,
    parameters.shortest_standard_m, parameters.spacer_limit_m, parameters.splice_share,
    parameters.steel_expansion_per_c, parameters.steel_modulus_gpa, parameters.stringing_limit_percent,
    parameters.tangent_within_deg, parameters.tested_hardware_factor, parameters.torsion_doubt_factor,
    parameters.usual_rod_m, parameters.vertical_overload_factor, parameters.widest_anchor_gap_m,
    parameters.wood_reduction, pole.advisory_torsion_dan_m, pole.doubted_torsion_dan_m, pole.mass_kg, pole.modulus_gpa,
    pole.standard_height_m, pole.tested_modulus_gpa, pull.across_dan, pull.along_dan, pull.held_down, pull.hidden_dan,
    pull.least_held, pull.recomputed_along_dan, pull.vertical_dan, pull.weight_span_m, pull.weight_span_margin_m,
    rules.clearance.building, rules.clearance.circuits, rules.clearance.circuits_in_span, rules.clearance.clash,
    rules.clearance.crossing, rules.clearance.ground, rules.clearance.insulated, rules.clearance.midspan,
    rules.clearance.order, rules.clearance.owners, rules.clearance.phases, rules.clearance.pole,
    rules.clearance.pole_contact, rules.clearance.reach, rules.clearance.routes_cross, rules.clearance.routes_touch,
    rules.clearance.sway, rules.clearance.sway_clash, rules.clearance.sway_contact, rules.clearance.sway_wires,
    rules.clearance.telecom, rules.conductor.stringing, rules.conductor.tension, rules.conductor.uplift,
    rules.covered.bundling, rules.covered.spacers, rules.covered.use, rules.crossarm.stress, rules.data.altitude,
    rules.data.conductor, rules.data.conductor_max, rules.data.curves, rules.data.span, rules.data.wind,
    rules.data.wind_pressure, rules.declared.stringing, rules.declared.tension, rules.foundation.size,
    rules.frame.bearing, rules.frame.brace, rules.frame.uplift, rules.frame.uplift_doubt, rules.guy.anchor,
    rules.guy.anchor_doubt, rules.guy.anchor_elastic, rules.guy.angle, rules.guy.cable, rules.guy.guard,
    rules.guy.insulation, rules.guy.insulator, rules.guy.insulator_place, rules.guy.material, rules.guy.rod,
    rules.guy.second_order, rules.guy.shared_anchor, rules.guy.strength, rules.guy.stub, rules.hardware.clamp,
    rules.hardware.load, rules.hardware.splice, rules.insulator.load, rules.insulator.rating, rules.neutral.position,
    rules.pole.bending, rules.pole.bending_along, rules.pole.bending_along_doubt, rules.pole.buckling, rules.pole.class,
    rules.pole.deflection, rules.pole.earthing, rules.pole.embedment, rules.pole.hidden_pull,
    rules.pole.intact_buckling, rules.pole.overturning, rules.pole.overturning_doubt, rules.pole.second_order,
    rules.pole.section, rules.pole.short, rules.pole.siting, rules.pole.stability, rules.pole.strength,
    rules.pole.stress, rules.pole.torsion_doubt, rules.pole.twist, rules.pole.twist_rupture, rules.pole.vertical,
    rules.reported.catenary, rules.reported.ground_clearance, rules.reported.ruling_span, rules.reported.sag,
    rules.reported.support_ahead, rules.reported.support_back, rules.reported.tension, rules.reported.weight_span,
    rules.reported.wind_span, rules.shield.earthing, rules.shield.material, rules.transformer.mount,
    rules.transformer.pole, rules.wind.skewed, rules.wind.skewed_guy, section.ruling_span_m,
    section.ruling_span_margin_m, site.stated_remote, site.terrain, site.thin_air_factor, site.wood_safety_factor,
    soil.design_kgf_m3, soil.grade, soil.wet, state.reduced_wind_ratio, state.temperature_c, stop.earthed_nearby,
    stop.open_neutral, stop.torsion_checked, stop.unsurveyed_span_m, stop.wind_span_m, stop.wind_span_margin_m,
    stretch.place, structure.allowed_moment_dan_m, structure.buried_diameter_m, structure.buried_m,
    structure.buried_perimeter_m, structure.by_pole, structure.embedment_m, structure.end_bearing_dan,
    structure.guyed_afar, structure.least_embedment_m, structure.least_safety_factor, structure.maintenance_dan,
    structure.may_be_light, structure.pivot_m, structure.rated_load_dan, structure.rated_moment_dan_m,
    structure.safety_factor, structure.skin_friction_dan, structure.stabilising_dan_m, structure.transformer_class_dan,
    structure.transformer_kg, structure.transformer_kva, structure.twisted, tables.anchor_uplift_kgf,
    tables.between_lines_m, tables.building_clearance_m, tables.circuit_base_m, tables.class_by_power_dan,
    tables.class_by_weight_dan, tables.compact_spacing_m, tables.deflection_test, tables.density_kg_m3,
    tables.excavation_m, tables.ground_clearance_m, tables.iec_limit_percent, tables.insulator_share,
    tables.phase_base_m, tables.phase_vertical_m, tables.pole_soil_kpa, tables.retie_safety_factor, tables.soil_class,
    tables.soil_coefficient_kgf_m3, tables.voltage_class_kv, tables.weight_span_allowance, tension.computed_dan,
    tension.limit_percent, tension.operator_limit_percent, tension.overstrung, tension.unit_load_dan_per_m,
    tension.warming_c]
  rus-wood: [attachment.clamped, attachment.over_brace_m, attachment.over_inflection_m, cable.free,
    cable.pressure_dan_m2, case.allowed_weight_span_m, case.allowed_wind_span_m, case.base_axial_dan,
    case.class_load_dan, case.column_load_dan, case.couple_dan, case.design_moment_dan_m, case.first_order_span_m,
    case.fitting_moment_dan_m, case.fixed_frame_moment_dan_m, case.fixed_moment_dan_m, case.foot_stress_mpa,
    case.frame_foot_dan_m, case.frame_ground_dan_m, case.frame_head_dan_m, case.frame_moment_dan_m,
    case.ground_stress_mpa, case.guyed_moment_dan_m, case.head_moment_dan_m, case.head_stress_mpa,
    case.moment_per_span_dan, case.pole_along_dan_m, case.pole_shear_dan, case.pole_span_m, case.solved_deflected,
    case.solved_moment_dan_m, case.twist_moment_dan_m, case.weights_moment_dan_m, case.wind_moment_per_span_dan,
    equipment.over_brace_m, equipment.over_inflection_m, findings.bending, findings.brace, findings.buckling,
    findings.butt_wrap, findings.ground_clamps, findings.ground_depth, findings.guy_as_ground, findings.ungrounded,
    findings.weight_span, findings.wind_span, guy.at_shield, guy.with_lowest, hypotheses.normal,
    level.allowed_stress_mpa, level.axial_stress_mpa, level.bending_stress_mpa, level.design_moment_dan_m,
    level.frame_share_dan_m, models.creep, not_checked.condition, not_checked.other_load_cases, not_checked.other_parts,
    not_checked.soil, parameters.cantilever_coefficient, parameters.count_insulators,
    parameters.dead_end_buckling_factor, parameters.fewest_turns, parameters.fibre_stress_drop,
    parameters.fibre_stress_drop_from_m, parameters.fixed_pinned_coefficient, parameters.least_wire_depth_m,
    parameters.other_buckling_factor, parameters.own_weight_share, parameters.pinned_coefficient,
    parameters.second_order_by_solver, parameters.second_order_percent, parameters.transverse_load_factor,
    parameters.vertical_load_factor, parameters.weight_span_ratio, parameters.widest_clamp_spacing_m, pole.load_point_m,
    rules.frame.brace, rules.frame.pole, rules.grounding.clamps, rules.grounding.depth, rules.grounding.guy,
    rules.grounding.poles, rules.grounding.turns, rules.pole.bending, rules.pole.buckling, rules.pole.stress,
    rules.pole.wood_class, rules.span.weight, rules.span.wind, site.magnifier, site.pressure_dan_m2,
    site.second_order_share, sources.wood-text, stated_load.over_brace_m, stated_load.over_inflection_m,
    stop.unsurveyed_span_m, structure.allowed_brace_dan, structure.allowed_moment_dan_m, structure.allowed_stress_mpa,
    structure.brace_foot_cm, structure.brace_foot_m, structure.brace_top_cm, structure.braced_pair,
    structure.buckling_safety_factor, structure.by_pole, structure.centroid_m, structure.class_arm_m,
    structure.embedment_m, structure.end_coefficient, structure.gere_carter_dan, structure.guyed_head_m,
    structure.guyed_in_two_planes, structure.head_cm, structure.head_inertia_cm4, structure.head_m,
    structure.inflection_cm, structure.inflection_m, structure.lowest_bearing_deg, structure.lowest_guy_m,
    structure.paired, structure.rated_moment_dan_m, structure.section_moment_dan_m, structure.shield_below_top_m,
    structure.span_limited, structure.span_moment_dan_m, structure.strength_factor, structure.stress_drop,
    structure.taper, structure.weight_span_m, structure.wind_area_m2, structure.wind_over_brace_dan_m,
    structure.wind_over_inflection_dan_m, structure.wind_span_m, surface.pressure_dan_m2,
    tables.extreme_wind_strength_factor]
  speed-up: [models.sources, structure.landform, structure.slope_multiplier, surface.height_multiplier,
    surface.speed_up_factor, tables.speed_up, topography.crest_distance_m, topography.distance_multiplier,
    topography.effective_length_m]
entries:
  arm:
    breaks: []
    stress_mpa: [rules.crossarm.stress]
  attachment:
    air_factor: [gap.full_side_m, gap.national_m, gap.required_m, intersection.required_m, overlap.air_factor,
      overlap.upright_m, overlap.width_m, pair.air_factor, pair.circuit_horizontal_m, pair.circuit_upright_m]
    beneath_kv: [gap.lower_kv, intersection.lower_kv]
    broken_pull_dan: []
    broken_torsion_dan_m: [rules.pole.torsion_doubt]
    clamped: [attachment.held_down, rules.insulator.load, rules.insulator.rating]
    exposed: [rules.guy.insulator_place]
    held_down: [pull.held_down, rules.conductor.uplift]
    line_kv: [attachment.beneath_kv, gap.required_side_m, gap.upper_kv, intersection.upper_kv, overlap.required_m]
    over_brace_m: [case.head_moment_dan_m]
    over_inflection_m: [case.fixed_frame_moment_dan_m, case.frame_moment_dan_m, case.wind_moment_per_span_dan]
    rating_share: [rules.insulator.rating]
    required_pole_clearance_m: [rules.clearance.pole, rules.clearance.routes_touch, rules.clearance.sway_clash]
    takes_abnormal: [attachment.broken_pull_dan, attachment.takes_abnormal, attachment.unbalanced_pull_dan,
      hypotheses.broken_wire, hypotheses.unbalance]
    unbalanced_pull_dan: []
  cable:
    computed_creep_c: []
    creep_c: [cable.computed_creep_c]
    creep_hours: [cable.creep_mm_km]
    creep_mm_km: [cable.computed_creep_c]
    creep_temperature_c: [cable.creep_mm_km]
    daily_stress_kgf_mm2: [cable.creep_mm_km]
    daily_stress_percent: [cable.creep_mm_km]
    exposure: [cable.exposure, cable.exposure_coefficient, cable.gust_factor, cable.turbulence,
      structure.slope_multiplier, surface.body_size_factor, surface.exposure_coefficient, surface.omitted_factor,
      surface.turbulence, surface.wire_size_factor]
    exposure_coefficient: [cable.raised_pressure_dan_m2, surface.pressure_dan_m2, surface.reynolds]
    flat_pressure_dan_m2: [cable.pressure_dan_m2]
    free: [rules.conductor.stringing]
    gust_factor: [cable.raised_pressure_dan_m2, load.wind_scale, surface.pressure_dan_m2]
    nonlinear: [rules.data.curves]
    pressure_dan_m2: [cable.pressure_dan_m2, rules.data.wind_pressure, rules.span.weight, rules.span.wind,
      structure.wind_over_brace_dan_m, structure.wind_over_inflection_dan_m, surface.pressure_dan_m2]
    raised_pressure_dan_m2: [cable.pressure_dan_m2]
    turbulence: [cable.gust_factor, surface.gust_factor, surface.rooted_gust_factor]
    wire_factor: [cable.pressure_dan_m2, surface.pressure_dan_m2]
  case:
    allowed_weight_span_m: [rules.span.weight]
    allowed_wind_span_m: [case.allowed_weight_span_m, rules.span.wind]
    base_axial_dan: [case.column_load_dan, case.foot_stress_mpa, case.ground_stress_mpa, case.head_stress_mpa]
    beyond_scope: [rules.guy.anchor, rules.guy.anchor_elastic, rules.guy.cable, rules.guy.insulator,
      rules.guy.second_order, rules.guy.stub, rules.pole.bending, rules.pole.bending_along, rules.pole.buckling,
      rules.pole.second_order, rules.pole.stress]
    class_load_dan: [rules.pole.wood_class]
    column_load_dan: [rules.pole.buckling]
    couple_dan: [case.base_axial_dan, case.head_stress_mpa, rules.frame.brace]
    cut: []
    design_moment_dan_m: [case.class_load_dan, level.bending_stress_mpa, rules.pole.bending]
    first_order_span_m: [case.allowed_wind_span_m]
    fitting_moment_dan_m: [case.fixed_moment_dan_m]
    fixed_frame_moment_dan_m: [case.first_order_span_m]
    fixed_moment_dan_m: [case.pole_span_m]
    foot_stress_mpa: [rules.frame.pole]
    frame_foot_dan_m: [case.foot_stress_mpa]
    frame_ground_dan_m: [case.design_moment_dan_m, case.ground_stress_mpa]
    frame_head_dan_m: [case.head_stress_mpa]
    frame_moment_dan_m: [case.couple_dan, case.fixed_frame_moment_dan_m]
    free_moment_dan_m: [case.design_moment_dan_m]
    ground_stress_mpa: [rules.frame.pole]
    guyed_moment_dan_m: []
    head_moment_dan_m: [case.frame_head_dan_m]
    head_stress_mpa: [rules.frame.pole]
    hidden_moment_dan_m: [rules.pole.hidden_pull]
    lift_dan: [rules.frame.uplift, rules.frame.uplift_doubt]
    moment_per_span_dan: [case.pole_span_m]
    other_wind_scale: [case.frame_moment_dan_m, case.head_moment_dan_m, case.whole_torsion_dan_m]
    overturning_dan_m: [rules.pole.overturning, rules.pole.overturning_doubt, rules.pole.stability, rules.wind.landform,
      rules.wind.skewed]
    pole_along_dan_m: [case.frame_foot_dan_m, case.frame_ground_dan_m, case.frame_head_dan_m]
    pole_shear_dan: [case.frame_foot_dan_m, case.frame_ground_dan_m]
    pole_span_m: [case.allowed_wind_span_m]
    pole_wind_scale: []
    seated_dan: [rules.frame.bearing, rules.frame.uplift, rules.frame.uplift_doubt]
    solved_anyway: []
    solved_deflected: [case.cut, case.design_moment_dan_m, level.design_moment_dan_m, rules.pole.buckling,
      rules.pole.deflection, rules.pole.second_order]
    solved_moment_dan_m: [case.design_moment_dan_m, case.guyed_moment_dan_m]
    standing_vertical_dan: [rules.pole.vertical]
    top_load_dan: [rules.guy.required, rules.guy.required_across]
    torsion_dan_m: [case.twist_moment_dan_m, level.torsion_mpa, pole.advisory_torsion_dan_m, rules.pole.torsion]
    twist_moment_dan_m: [case.pole_along_dan_m, level.frame_share_dan_m]
    vertical_rating_dan: [rules.pole.vertical]
    weights_moment_dan_m: [case.frame_moment_dan_m, case.head_moment_dan_m]
    whole_torsion_dan_m: [rules.pole.twist, rules.pole.twist_rupture, rules.wind.landform, rules.wind.skewed]
    wind_moment_per_span_dan: [case.first_order_span_m]
  catenary:
    clearance_margin_m: [rules.reported.ground_clearance]
    parameter_m: [rules.reported.catenary, rules.reported.tension, wire.hot_parameter_m]
    sag_m: [catenary.sag_margin_m, pair.sag_horizontal_m, pair.sag_spacing_m, rules.clearance.phase_spacing,
      rules.reported.sag, wire.hot_sag_m]
    sag_margin_m: [catenary.clearance_margin_m, rules.reported.sag]
  conductor:
    aluminium_wires: [conductor.creep_coefficient, conductor.mostly_aluminium]
    creep_coefficient: [cable.creep_mm_km]
    expansion_per_c: [cable.computed_creep_c, rules.data.conductor]
    modulus_gpa: [guy.stub_buckling_dan, rules.data.conductor, structure.gere_carter_dan]
    mostly_aluminium: [cable.creep_mm_km, conductor.creep_coefficient]
    steel_wires: [conductor.mostly_aluminium]
  crossarm:
    safety_factor: [rules.crossarm.stress, rules.guy.required_across, rules.hardware.clamp, rules.hardware.load,
      rules.pole.bending_along, rules.pole.stress, structure.allowed_moment_dan_m]
  equipment:
    over_brace_m: [case.head_moment_dan_m]
    over_inflection_m: [case.fixed_frame_moment_dan_m, case.frame_moment_dan_m, case.wind_moment_per_span_dan]
  findings:
    abnormal_only: []
    anchor: [rules.guy.shared_anchor]
    anchor_margin: []
    bending: []
    bent_above_ground: []
    bent_past_its_test: []
    brace: []
    buckling: []
    butt_wrap: []
    circuits_close: []
    clamp: [rules.hardware.clamp]
    cool_conductor: []
    covered_use: []
    crossarm: [rules.crossarm.stress, stop.width_m]
    crossing: [gap.full_side_m, gap.lower_kv, gap.required_side_m, gap.upper_kv, rules.clearance.sway_contact,
      stretch.place]
    declared_tension: []
    deflection: []
    easement: []
    few_guys: []
    flat_guy: []
    frame_bent_by_a_break: []
    full_wind_factor: [rules.pole.bending_doubt]
    ground_clamps: []
    ground_depth: []
    guy_angle: []
    guy_as_ground: []
    guy_cable: []
    guy_gives_way: []
    guy_guard: []
    guy_in_skewed_wind: []
    guy_insulation: []
    guy_insulator: []
    guy_insulator_place: []
    guy_material: []
    guy_required: []
    guys_miss_the_load: []
    hardware: [rules.hardware.load]
    height_not_given: []
    high_altitude: []
    insulator_load: []
    insulator_rating: []
    landform: [rules.wind.landform, structure.slope_multiplier, surface.height_multiplier, surface.omitted_factor,
      surface.topographic_factor]
    light_class: []
    long_span: []
    low_cable: []
    low_wind: []
    low_wire: []
    narrow_foundation: []
    near_building: []
    near_pole: []
    neutral_below: []
    no_curves: []
    no_stringing: []
    not_telecom: []
    odd_conductor: []
    one_sided_guys: []
    overturning: []
    overturns: []
    past_afinia: []
    phases_close: []
    phases_close_for_the_sag: []
    pole_length: []
    pole_material: []
    pulled_out: []
    pushed_down: []
    reported_catenary: []
    reported_ground_clearance: []
    reported_ruling_span: []
    reported_sag: []
    reported_support_ahead: []
    reported_support_back: []
    reported_tension: []
    reported_weight_span: []
    reported_wind_span: []
    roadside: []
    rooted_gust: [rules.pole.bending_doubt]
    routes_close: []
    routes_touch: []
    second_order: []
    shallow: []
    shared_anchor: []
    shield_material: []
    short_pole: []
    short_rod: []
    siting: []
    skewed_wind: [rules.wind.skewed, rules.wind.skewed_guy]
    small_footing: []
    spacers: []
    splice: [rules.hardware.splice]
    stray_guy: []
    stub: [guy.bill_bands, guy.bill_stubs, guy.stub_buckling_dan, guy_load.stub_axial_dan, rules.guy.stub]
    sways_to_building: []
    tap_level: []
    tiny_spans: []
    too_tight: []
    transformer_mount: []
    transformer_pole: []
    tube_stress: []
    twisted: [rules.pole.twist, rules.pole.twist_rupture]
    twisted_by_a_break: []
    two_daily_tensions: []
    two_owners: [overlap.upright_m, pair.circuit_upright_m]
    unbundled: []
    unearthed: []
    unearthed_wire: []
    ungrounded: []
    unguyed_angle: []
    unguyed_end: []
    unused_pressure: []
    uplift: []
    vertical_load: []
    voltage_order: []
    weak_soil: []
    weight_span: []
    wind_span: []
    wires_close: []
    wires_meet: []
    wires_sway: []
  gap:
    full_side_m: [gap.required_side_m, rules.covered.bundling]
    in_order: [rules.clearance.crossing, rules.clearance.routes_cross]
    lower_kv: [gap.in_order, gap.required_between_m, intersection.in_order, intersection.required_m,
      rules.clearance.crossing, rules.clearance.routes_cross]
    national_m: [gap.required_m]
    required_between_m: [rules.clearance.crossing]
    required_m: [rules.clearance.crossing, rules.clearance.ground, rules.clearance.midspan,
      rules.clearance.routes_cross]
    required_side_m: [rules.clearance.building, rules.clearance.sway]
    upper_kv: [gap.in_order, gap.required_between_m, intersection.in_order, intersection.required_m,
      rules.clearance.crossing, rules.clearance.routes_cross]
  guy:
    allowed_cable_dan: [rules.guy.cable, rules.guy.second_order, rules.guy.strength, rules.wind.landform_guy]
    anchor_assumed: [guy.anchor_rod_m, rules.guy.anchor, rules.guy.anchor_elastic, rules.guy.rod, rules.guy.strength,
      rules.wind.landform_guy, rules.wind.skewed_guy]
    anchor_rod_m: [guy.excavation_depth_m, guy.excavation_width_m, guy.holding_dan]
    at_shield: [rules.grounding.guy]
    bill_arms_m: []
    bill_bands: []
    bill_blocks: []
    bill_eye_nuts: []
    bill_grips: []
    bill_guards: []
    bill_insulators: []
    bill_shackles: []
    bill_stubs: []
    bill_thimbles: []
    excavation_depth_m: []
    excavation_width_m: []
    holding_dan: [guy_load.anchor_holding_dan]
    lead_m: []
    outward_share: [guy_load.deflected_anchor_dan, guy_load.linear_anchor_dan]
    stub_buckling_dan: [rules.guy.stub]
    tabulated: [guy.holding_dan, rules.guy.angle_doubt]
    upward_share: [guy_load.deflected_anchor_dan, guy_load.linear_anchor_dan]
    with_lowest: [structure.guyed_head_m]
  guy_load:
    allowed_anchor_dan: [rules.guy.anchor, rules.guy.anchor_elastic, rules.guy.strength, rules.wind.landform_guy]
    anchor_dan: [guy_load.greatest_anchor_dan, rules.guy.anchor, rules.guy.anchor_doubt]
    anchor_holding_dan: [guy_load.allowed_anchor_dan, rules.guy.anchor_doubt, rules.guy.strength,
      rules.wind.landform_guy, rules.wind.skewed_guy]
    block_holding_dan: [rules.guy.anchor_doubt]
    deflected_anchor_dan: [rules.guy.anchor_elastic, rules.guy.strength]
    deflected_cable_dan: [rules.guy.second_order]
    greatest_anchor_dan: [rules.guy.strength, rules.wind.landform_guy]
    greatest_cable_dan: [rules.guy.strength, rules.wind.landform_guy]
    linear_anchor_dan: [guy_load.greatest_anchor_dan, rules.guy.anchor_elastic, rules.wind.skewed_guy]
    linear_cable_dan: [guy_load.greatest_cable_dan, rules.guy.second_order, rules.wind.skewed_guy]
    stated_holding_dan: [guy_load.anchor_holding_dan]
    stub_axial_dan: [rules.guy.stub]
    tension_dan: [guy_load.stub_axial_dan]
  hardware:
    safety_factor: [rules.crossarm.stress, rules.guy.required_across, rules.hardware.clamp, rules.hardware.load,
      rules.pole.bending_along, rules.pole.stress, structure.allowed_moment_dan_m]
  hypotheses:
    broken_wire: [rules.frame.broken_wire, rules.pole.torsion]
    full_wind_factor: [rules.pole.bending_doubt]
    intact_cold: [rules.frame.bearing, rules.frame.brace, rules.frame.uplift, rules.frame.uplift_doubt,
      rules.guy.strength, rules.pole.bending_along_doubt, rules.pole.hidden_pull, rules.pole.intact_buckling,
      rules.pole.section, rules.pole.stability, rules.pole.strength, rules.pole.twist, rules.pole.twist_rupture]
    intact_wind: [rules.frame.bearing, rules.frame.brace, rules.frame.uplift, rules.frame.uplift_doubt,
      rules.guy.anchor, rules.guy.anchor_doubt, rules.guy.anchor_elastic, rules.guy.strength,
      rules.pole.bending_along_doubt, rules.pole.deflection, rules.pole.hidden_pull, rules.pole.intact_buckling,
      rules.pole.overturning, rules.pole.overturning_doubt, rules.pole.section, rules.pole.stability,
      rules.pole.strength, rules.pole.twist, rules.pole.twist_rupture, rules.pole.vertical]
    normal: [rules.guy.required, rules.guy.required_across, rules.pole.bending, rules.pole.deflection,
      rules.pole.overturning, rules.pole.overturning_doubt, rules.pole.vertical]
    raised_wind: [rules.wind.landform, rules.wind.landform_guy, rules.wind.landform_section]
    rooted_gust: [rules.pole.bending_doubt]
    skewed_wind: [rules.wind.skewed, rules.wind.skewed_guy]
    unbalance: [rules.pole.bending]
    working_break: [rules.guy.anchor, rules.guy.anchor_doubt, rules.guy.anchor_elastic]
  hypothesis:
    deflects: [case.solved_deflected]
    intact: [case.cut, case.solved_anyway, case.solved_deflected]
  insulator:
    mass_kg: [case.seated_dan, guy_load.stub_axial_dan, structure.transformer_kg]
    wind_area_m2: []
  intersection:
    in_order: [rules.clearance.crossing, rules.clearance.routes_cross]
    lower_kv: [gap.in_order, gap.required_between_m, intersection.in_order, intersection.required_m,
      rules.clearance.crossing, rules.clearance.routes_cross]
    required_m: [rules.clearance.crossing, rules.clearance.ground, rules.clearance.midspan,
      rules.clearance.routes_cross]
    upper_kv: [gap.in_order, gap.required_between_m, intersection.in_order, intersection.required_m,
      rules.clearance.crossing, rules.clearance.routes_cross]
  level:
    acting_dan_m: [rules.pole.bending_along]
    allowed_stress_mpa: [level.allowed_stress_mpa, rules.frame.pole, rules.pole.stress]
    axial_mpa: [level.combined_mpa]
    axial_stress_mpa: [rules.pole.stress]
    bending_mpa: [level.combined_mpa]
    bending_stress_mpa: [rules.pole.stress]
    combined_mpa: [rules.pole.stress]
    critical: [rules.pole.bending_along, rules.pole.section, rules.wind.landform_section]
    design_moment_dan_m: [case.class_load_dan, level.bending_stress_mpa, rules.pole.bending]
    frame_share_dan_m: [level.design_moment_dan_m]
    section_dan_m: [level.critical, rules.pole.bending_along, rules.pole.section, rules.wind.landform_section]
    shear_mpa: [level.combined_mpa]
    taper_ratio: [level.tapered_dan_m]
    tapered_dan_m: [level.section_dan_m]
    torsion_mpa: [level.combined_mpa]
    type_test_dan_m: [level.section_dan_m, rules.pole.bending_along_doubt]
    yield_dan_m: [level.section_dan_m]
  load:
    across_dan: [case.frame_moment_dan_m, case.head_moment_dan_m, case.pole_shear_dan]
    wind_scale: [case.moment_per_span_dan, case.wind_moment_per_span_dan]
  models:
    creep: []
    landform: [rules.wind.landform, structure.slope_multiplier, surface.height_multiplier, surface.omitted_factor,
      surface.topographic_factor]
    limits: []
    sources: []
    speed_up: [structure.slope_multiplier, surface.height_multiplier, surface.omitted_factor,
      topography.distance_multiplier]
    terrain: [site.irregular_rural, stop.unsurveyed_span_m]
    topography: [structure.slope_multiplier, surface.height_multiplier, surface.omitted_factor, surface.speed_up_factor]
    wind: [case.other_wind_scale, case.pole_wind_scale, load.wind_scale]
  not_checked:
    afinia.text: []
    aire.text: []
    clearance.movement: []
    clearance.own: []
    clearance.special: []
    clearance.undeclared: []
    condition: []
    conductor.selection: []
    construction.loads: []
    covered.fittings: []
    crossarm.details: []
    ebsa.text: []
    electrical.design: []
    electrohuila.text: []
    epm.companions: []
    essa.text: []
    foundation.bearing: []
    foundation.design: []
    guy.clearance: []
    guy.installation: []
    guy.stub_details: []
    hardware.suitability: []
    other_load_cases: []
    other_parts: []
    permits: []
    pole.product: []
    site.inspection: []
    soil: [guy.holding_dan, guy_load.block_holding_dan, guy_load.stated_holding_dan, rules.pole.overturning_doubt,
      structure.end_bearing_dan, structure.skin_friction_dan, structure.stabilising_dan_m]
    steel.local_buckling: []
    transformer.installation: []
    wind.topography: []
  overlap:
    air_factor: [gap.full_side_m, gap.national_m, gap.required_m, intersection.required_m, overlap.air_factor,
      overlap.upright_m, overlap.width_m, pair.air_factor, pair.circuit_horizontal_m, pair.circuit_upright_m]
    bundled: [rules.clearance.clash, rules.clearance.sway_clash, rules.clearance.sway_wires]
    required_m: [rules.clearance.crossing, rules.clearance.ground, rules.clearance.midspan,
      rules.clearance.routes_cross]
    two_circuits: [rules.clearance.circuits_in_span, rules.clearance.sway_wires]
    two_owners: [overlap.upright_m, pair.circuit_upright_m]
    upright_m: [rules.clearance.circuits_in_span]
    width_m: [rules.clearance.circuits_in_span, rules.clearance.sway_wires, stop.strip_m, surface.diameter_m]
  pair:
    air_factor: [gap.full_side_m, gap.national_m, gap.required_m, intersection.required_m, overlap.air_factor,
      overlap.upright_m, overlap.width_m, pair.air_factor, pair.circuit_horizontal_m, pair.circuit_upright_m]
    circuit_horizontal_m: [rules.clearance.circuits]
    circuit_upright_m: [rules.clearance.circuits, rules.clearance.owners]
    compact: [rules.clearance.phase_spacing, rules.clearance.phases, rules.covered.spacers]
    low_voltage: [pair.phase_horizontal_m, pair.racked, rules.clearance.phases]
    phase_horizontal_m: [rules.clearance.phases]
    phase_upright_m: [rules.clearance.phases]
    racked: [rules.clearance.phases]
    retie_horizontal_m: [pair.phase_horizontal_m]
    sag_horizontal_m: [pair.phase_horizontal_m]
    sag_spacing_m: [rules.clearance.phase_spacing]
    spacing_m: [rules.clearance.phase_spacing]
  parameters:
    abnormal_at_tangents: [stop.takes_abnormal]
    abnormal_factor: [hypotheses.broken_wire, hypotheses.unbalance]
    absolute_limit_percent: [tension.operator_limit_percent, tension.unlisted_percent]
    adopted_abnormal_factor: [site.abnormal_factor]
    adopted_normal_factor: [site.normal_factor, structure.footing_moment_dan_m]
    aluminium_expansion_per_c: [conductor.expansion_per_c]
    aluminium_modulus_gpa: [conductor.expansion_per_c, conductor.modulus_gpa]
    anchor_factor: [guy_load.allowed_anchor_dan, rules.guy.anchor_doubt]
    box_force_coefficient: [surface.force_coefficient]
    cantilever_coefficient: [structure.end_coefficient]
    clamp_share: [rules.hardware.clamp]
    clash_width_m: [rules.clearance.clash, rules.clearance.routes_touch]
    collapse_margin: [rules.wind.landform, rules.wind.skewed]
    compact_side_share: [gap.required_side_m]
    correct_air_density: [site.density_factor]
    count_insulators: [attachment.clamped]
    covered_limit_kv: [rules.covered.use]
    covered_margin_m: [rules.covered.bundling]
    creep_years: [cable.creep_hours]
    cylinder_force_coefficient: [surface.force_coefficient]
    daily_limit_percent: [tension.operator_limit_percent]
    dead_end_buckling_factor: [structure.buckling_safety_factor]
    dead_end_overturning_factor: [structure.footing_factor]
    declared_tolerance: [pull.hidden_dan, rules.declared.stringing, rules.declared.tension]
    density_factor_adjustment: [site.density_factor]
    design_wind_kmh: [site.wind_speed_ms]
    doubted_anchor_factor: [rules.guy.anchor_doubt]
    doubted_lever_m: [pole.doubted_torsion_dan_m]
    easement_margin_m: [stop.strip_m]
    exclusion_limit: [site.exclusion_factor]
    exposed_poles: [site.exposure_factor]
    extruded_wire: [conductor.creep_coefficient]
    fewest_turns: [rules.grounding.turns]
    fibre_stress_drop: [structure.stress_drop]
    fibre_stress_drop_from_m: [structure.stress_drop]
    firm_anchor_dan: [guy.holding_dan]
    fixed_pinned_coefficient: [structure.end_coefficient]
    footing_floor_m: [structure.buried_m]
    force_coefficient: [site.slender_pressure_dan_m2, surface.pressure_dan_m2]
    frame_soil_factor: [rules.frame.uplift_doubt]
    gust_with_root: [surface.gust_factor]
    guy_alignment_deg: [rules.guy.direction]
    guy_cable_factor: [guy.allowed_cable_dan]
    guy_cable_share: [guy.allowed_cable_dan]
    guy_reach_m: [rules.pole.bending_along_doubt, structure.guyed_afar]
    guyed_angle_deg: [stop.turns]
    guyed_vertical_factor: [case.vertical_rating_dan]
    hardware_factor: [crossarm.safety_factor, hardware.safety_factor, rules.frame.brace]
    icel_safety_factor: [structure.safety_factor]
    insulator_factor: [rules.guy.insulator, rules.insulator.load]
    insulator_force_coefficient: [surface.force_coefficient]
    least_buckling_factor: [rules.guy.stub, rules.pole.buckling, rules.pole.intact_buckling]
    least_class_dan: [rules.pole.class, rules.transformer.pole]
    least_conductor_max_c: [rules.data.conductor_max]
    least_ground_m: [gap.required_m]
    least_wind_speed_ms: [rules.data.wind]
    least_wire_depth_m: [rules.grounding.depth]
    light_class_dan: [rules.pole.class]
    lightest_metal: [rules.data.conductor]
    loose_anchor_dan: [guy.holding_dan]
    maintenance_load_dan: [structure.maintenance_dan]
    max_span_m: [rules.span.length]
    mount_factor: [rules.transformer.mount]
    nonlinear_conductor: [cable.nonlinear, rules.data.curves]
    one_pole_limit_kg: [rules.transformer.pole]
    one_pole_limit_kva: [rules.transformer.pole]
    other_buckling_factor: [structure.buckling_safety_factor]
    other_owner_m: [overlap.upright_m, pair.circuit_upright_m, rules.clearance.owners]
    out_of_reach_m: [rules.clearance.reach]
    overturning_factor: [rules.pole.overturning, rules.pole.overturning_doubt, rules.pole.stability,
      rules.wind.landform, structure.footing_factor]
    own_weight_share: [case.column_load_dan]
    pinned_coefficient: [structure.end_coefficient]
    pole_clearance_base_m: [attachment.required_pole_clearance_m]
    pole_force_coefficient: [surface.force_coefficient]
    quality_factor: [site.strength_factor]
    reduced_limit_percent: [tension.operator_limit_percent]
    reduced_span_m: [section.strung_slack]
    reduced_wind_share: [state.reduced_wind_ratio]
    region_1_speed_kmh: [site.wind_speed_ms]
    reported_height_tolerance_m: [catenary.clearance_margin_m]
    reported_length_tolerance: [section.ruling_span_margin_m, stop.wind_span_margin_m]
    reported_sag_rounding_m: [catenary.sag_margin_m]
    reported_span_rounding_m: [section.ruling_span_margin_m, stop.wind_span_margin_m]
    reported_tension_tolerance: [catenary.sag_margin_m, pull.weight_span_margin_m, rules.reported.catenary,
      rules.reported.support_ahead, rules.reported.support_back, rules.reported.tension]
    risk_factor: [site.design_speed_kmh]
    roughness_factor: [site.design_speed_kmh]
    second_order_by_solver: [case.solved_deflected]
    second_order_percent: [site.second_order_share]
    second_order_required: [level.acting_dan_m, rules.guy.anchor_elastic, rules.guy.second_order,
      rules.pole.second_order, rules.pole.stress]
    shortest_pole_m: [rules.pole.short]
    shortest_standard_m: [rules.pole.short]
    slenderness_factor: [site.slender_pressure_dan_m2]
    spacer_limit_m: [rules.covered.spacers]
    splice_share: [rules.hardware.splice]
    steel_expansion_per_c: [conductor.expansion_per_c]
    steel_modulus_gpa: [conductor.expansion_per_c, conductor.modulus_gpa]
    straight_within_deg: [stop.straight_anchor, structure.terminals_in_line]
    strength_variation: [site.exclusion_factor, site.exposure_factor, site.reference_strength, site.sequence_margin]
    stringing_limit_percent: [tension.limit_percent]
    tangent_within_deg: [hypotheses.skewed_wind, structure.may_be_light]
    tested_hardware_factor: [crossarm.safety_factor, hardware.safety_factor]
    topography_factor: [site.design_speed_kmh]
    torsion_doubt_factor: [rules.pole.torsion_doubt]
    transverse_load_factor: [hypotheses.normal]
    usual_rod_m: [guy.anchor_rod_m]
    vertical_load_factor: [hypotheses.normal]
    vertical_overload_factor: [rules.pole.vertical]
    weight_span_ratio: [case.allowed_weight_span_m, case.moment_per_span_dan, stop.unsurveyed_span_m]
    widest_anchor_gap_m: [rules.guy.shared_anchor]
    widest_clamp_spacing_m: [rules.grounding.clamps]
    wind_limit_percent: [tension.operator_limit_percent]
    wood_reduction: [structure.rated_load_dan]
  pole:
    advisory_torsion_dan_m: [rules.pole.torsion, rules.pole.torsion_doubt, rules.pole.twist, rules.pole.twist_rupture,
      rules.wind.landform, rules.wind.skewed]
    doubted_torsion_dan_m: [pole.advisory_torsion_dan_m]
    load_point_m: [structure.class_arm_m, structure.rated_moment_dan_m]
    longest_rated_m: [pole.vertical_dan]
    mass_kg: [case.seated_dan, guy_load.stub_axial_dan, structure.transformer_kg]
    modulus_gpa: [guy.stub_buckling_dan, rules.data.conductor, structure.gere_carter_dan]
    rated_class_kgf: [pole.longest_rated_m, pole.vertical_dan]
    standard_height_m: [pole.tested_modulus_gpa]
    tested_modulus_gpa: [pole.modulus_gpa]
    vertical_dan: [case.vertical_rating_dan, rules.pole.vertical]
  pull:
    across_dan: [case.frame_moment_dan_m, case.head_moment_dan_m, case.pole_shear_dan]
    along_dan: [pull.hidden_dan, structure.twisted]
    angle_pull_dan: [load.across_dan]
    held_down: [pull.held_down, rules.conductor.uplift]
    hidden_dan: [case.hidden_moment_dan_m]
    least_held: [rules.conductor.uplift]
    recomputed_along_dan: [pull.hidden_dan]
    vertical_dan: [case.vertical_rating_dan, rules.pole.vertical]
    weight_span_m: [pull.least_held, pull.weight_span_margin_m, rules.conductor.uplift, rules.reported.weight_span,
      rules.span.weight]
    weight_span_margin_m: [rules.reported.weight_span]
  rules:
    clearance.building: []
    clearance.circuits: []
    clearance.circuits_in_span: []
    clearance.clash: []
    clearance.crossing: []
    clearance.easement: []
    clearance.ground: []
    clearance.insulated: []
    clearance.midspan: []
    clearance.order: []
    clearance.owners: []
    clearance.phase_spacing: []
    clearance.phases: []
    clearance.pole: []
    clearance.pole_contact: []
    clearance.reach: []
    clearance.routes_cross: []
    clearance.routes_touch: []
    clearance.sway: []
    clearance.sway_clash: []
    clearance.sway_contact: []
    clearance.sway_wires: []
    clearance.telecom: []
    conductor.stringing: []
    conductor.tension: []
    conductor.tension_doubt: []
    conductor.uplift: []
    covered.bundling: []
    covered.spacers: []
    covered.use: []
    crossarm.stress: []
    data.altitude: []
    data.conductor: []
    data.conductor_max: []
    data.curves: []
    data.span: []
    data.wind: []
    data.wind_pressure: []
    declared.stringing: []
    declared.tension: []
    foundation.overturning: []
    foundation.size: []
    frame.bearing: []
    frame.brace: []
    frame.broken_wire: []
    frame.pole: []
    frame.uplift: []
    frame.uplift_doubt: []
    grounding.clamps: []
    grounding.depth: []
    grounding.guy: []
    grounding.poles: []
    grounding.turns: []
    guy.anchor: []
    guy.anchor_doubt: []
    guy.anchor_elastic: []
    guy.angle: []
    guy.angle_doubt: []
    guy.both_ways: []
    guy.cable: []
    guy.direction: []
    guy.guard: []
    guy.insulation: []
    guy.insulator: []
    guy.insulator_place: []
    guy.material: []
    guy.number: []
    guy.required: []
    guy.required_across: []
    guy.rod: []
    guy.second_order: []
    guy.shared_anchor: []
    guy.strength: []
    guy.stub: []
    hardware.clamp: []
    hardware.load: []
    hardware.splice: []
    insulator.load: []
    insulator.rating: []
    neutral.position: []
    pole.bending: []
    pole.bending_along: []
    pole.bending_along_doubt: []
    pole.bending_doubt: []
    pole.buckling: []
    pole.class: []
    pole.deflection: []
    pole.earthing: []
    pole.embedment: []
    pole.hidden_pull: []
    pole.intact_buckling: []
    pole.length: []
    pole.material: []
    pole.overturning: []
    pole.overturning_doubt: []
    pole.roadside: []
    pole.second_order: []
    pole.section: []
    pole.short: []
    pole.siting: []
    pole.stability: []
    pole.strength: []
    pole.stress: []
    pole.torsion: []
    pole.torsion_doubt: []
    pole.twist: []
    pole.twist_rupture: []
    pole.vertical: []
    pole.wood_class: []
    reported.catenary: []
    reported.ground_clearance: []
    reported.ruling_span: []
    reported.sag: []
    reported.support_ahead: []
    reported.support_back: []
    reported.tension: []
    reported.weight_span: []
    reported.wind_span: []
    shield.earthing: []
    shield.material: []
    span.length: []
    span.weight: []
    span.wind: []
    transformer.mount: []
    transformer.pole: []
    wind.landform: []
    wind.landform_guy: []
    wind.landform_section: []
    wind.skewed: []
    wind.skewed_guy: []
  section:
    ruling_span_m: [cable.gust_factor, rules.reported.ruling_span, section.ruling_span_margin_m, section.span_factor,
      section.strung_slack]
    ruling_span_margin_m: [rules.reported.ruling_span]
    slope_factor: [section.ruling_span_m]
    span_factor: [cable.pressure_dan_m2, stop.ahead_exposed_m, stop.back_exposed_m]
    strung_slack: [tension.operator_limit_percent]
    topographic_factor: [cable.pressure_dan_m2, cable.raised_pressure_dan_m2, section.topographic_factor,
      surface.pressure_dan_m2]
  site:
    abnormal_factor: [hypotheses.broken_wire, hypotheses.unbalance]
    air_constant: [cable.raised_pressure_dan_m2, surface.pressure_dan_m2]
    density_factor: [site.dynamic_pressure_dan_m2, site.dynamic_pressure_kgf_m2]
    design_speed_kmh: [site.dynamic_pressure_kgf_m2]
    dynamic_pressure_dan_m2: [cable.pressure_dan_m2, surface.pressure_dan_m2]
    dynamic_pressure_kgf_m2: [site.slender_pressure_dan_m2, surface.pressure_dan_m2]
    exclusion_factor: [site.strength_factor]
    exposure_factor: [site.strength_factor]
    flat_pressure_kgf_m2: [cable.pressure_dan_m2, surface.pressure_dan_m2]
    irregular_rural: [tension.operator_limit_percent]
    magnifier: [case.couple_dan, case.design_moment_dan_m, case.foot_stress_mpa, case.ground_stress_mpa,
      case.head_stress_mpa, case.pole_span_m, level.design_moment_dan_m]
    max_speed_ms: [site.dynamic_pressure_dan_m2, surface.reynolds]
    normal_factor: [hypotheses.normal]
    pressure_dan_m2: [cable.pressure_dan_m2, rules.data.wind_pressure, rules.span.weight, rules.span.wind,
      structure.wind_over_brace_dan_m, structure.wind_over_inflection_dan_m, surface.pressure_dan_m2]
    reduced_stringing: [section.strung_slack]
    reference_strength: [site.exclusion_factor, site.exposure_factor]
    second_order_share: [case.allowed_wind_span_m, site.magnifier]
    sequence_factor: [site.abnormal_factor]
    sequence_margin: [site.sequence_factor]
    slender_pressure_dan_m2: [cable.pressure_dan_m2, surface.pressure_dan_m2]
    stated_remote: [rules.pole.short, structure.may_be_light]
    strength_factor: [case.class_load_dan, site.abnormal_factor, site.normal_factor, structure.allowed_brace_dan,
      structure.allowed_moment_dan_m, structure.allowed_stress_mpa, structure.span_moment_dan_m]
    terrain: [site.irregular_rural, stop.unsurveyed_span_m]
    terrain_category: [cable.wire_factor, site.max_speed_ms, surface.body_factor, surface.reynolds, surface.wire_factor]
    thin_air_factor: [attachment.air_factor, gap.required_between_m]
    wind_speed_kmh: [site.flat_pressure_kgf_m2]
    wind_speed_ms: [cable.flat_pressure_dan_m2, cable.raised_pressure_dan_m2, rules.data.wind, site.design_speed_kmh,
      site.max_speed_ms, site.wind_speed_kmh, site.zone_one, state.reduced_wind_ratio, surface.pressure_dan_m2,
      surface.reynolds]
    wind_zone: [site.wind_speed_ms, site.zone_one]
    wood_safety_factor: [structure.least_safety_factor]
    zone_one: [site.terrain_category]
  soil:
    class_dan_cm3: [soil.modulus_dan_cm3]
    design_kgf_m3: [rules.pole.overturning_doubt, structure.stabilising_dan_m]
    grade: [guy.holding_dan, guy_load.block_holding_dan, guy_load.stated_holding_dan, rules.pole.overturning_doubt,
      soil.design_kgf_m3, structure.end_bearing_dan, structure.skin_friction_dan]
    loose: [guy.holding_dan]
    measured_dan_cm3: [soil.modulus_dan_cm3]
    modulus_dan_cm3: [soil.design_kgf_m3, soil.loose]
    wet: [soil.class_dan_cm3, soil.design_kgf_m3, soil.grade, soil.modulus_dan_cm3]
  sources:
    afinia-2020: []
    aire-b2: []
    apoyo: []
    eh-raa-004: []
    gm-12: []
    nc-ra6-001: []
    retie-2024: []
    uis-2023: []
    wood-text: []
  span:
    chord_m: [section.slope_factor]
  state:
    reduced_wind_ratio: []
    temperature_c: [cable.creep_temperature_c, rules.data.conductor_max]
  stated_load:
    over_brace_m: [case.head_moment_dan_m]
    over_inflection_m: [case.fixed_frame_moment_dan_m, case.frame_moment_dan_m, case.wind_moment_per_span_dan]
  states:
    cold_hours: []
    daily: [cable.creep_temperature_c]
    exceptional: [wire.hot_parameter_m, wire.hot_sag_m]
    max_temp: [rules.data.conductor_max]
    max_wind: [attachment.unbalanced_pull_dan, structure.weight_span_m, tension.overstrung]
    min_temp: [pull.least_held, tension.overstrung]
    reduced_wind: [attachment.broken_pull_dan, attachment.broken_torsion_dan_m]
    stringing: [rules.declared.stringing]
  stop:
    ahead_exposed_m: [stop.exposed_span_m]
    back_exposed_m: [stop.exposed_span_m]
    earthed_nearby: [rules.shield.earthing]
    exposed_span_m: []
    guy_stray_deg: [rules.guy.direction]
    insulator_skew: []
    open_neutral: [rules.neutral.position, rules.shield.earthing]
    straight_anchor: [hypotheses.normal, hypotheses.unbalance, stop.torsion_checked]
    strip_m: [rules.clearance.easement]
    takes_abnormal: [attachment.broken_pull_dan, attachment.takes_abnormal, attachment.unbalanced_pull_dan,
      hypotheses.broken_wire, hypotheses.unbalance]
    torsion_checked: [hypotheses.broken_wire, rules.pole.torsion_doubt]
    turns: [rules.guy.both_ways, rules.guy.number, stop.guy_stray_deg, stop.wants_guy]
    unsurveyed_span_m: []
    wants_guy: [rules.guy.direction, rules.guy.number]
    width_m: [rules.clearance.circuits_in_span, rules.clearance.sway_wires, stop.strip_m, surface.diameter_m]
    wind_span_m: [pull.weight_span_margin_m, rules.reported.wind_span, rules.span.wind, stop.unsurveyed_span_m,
      stop.wind_span_margin_m, structure.wind_span_m, surface.wire_size_factor]
    wind_span_margin_m: [rules.reported.wind_span]
    wire_skew: []
  stretch:
    place: [gap.national_m, gap.required_m, rules.clearance.crossing, rules.clearance.insulated]
  structure:
    allowed_brace_dan: [case.first_order_span_m, rules.frame.brace]
    allowed_moment_dan_m: [rules.frame.broken_wire, rules.pole.bending, rules.pole.bending_doubt,
      rules.pole.second_order]
    allowed_stress_mpa: [level.allowed_stress_mpa, rules.frame.pole, rules.pole.stress]
    brace_foot_cm: [case.foot_stress_mpa, structure.inflection_m]
    brace_foot_m: [case.frame_foot_dan_m, rules.frame.pole, structure.brace_foot_cm, structure.head_m,
      structure.inflection_m]
    brace_top_cm: [case.head_stress_mpa, structure.wind_over_brace_dan_m]
    braced_pair: [rules.frame.pole, rules.pole.stress]
    buckling_safety_factor: [rules.pole.buckling]
    buried_diameter_m: [rules.foundation.size, structure.buried_perimeter_m, structure.end_bearing_dan,
      structure.stabilising_dan_m]
    buried_m: [structure.pivot_m, structure.skin_friction_dan, structure.stabilising_dan_m]
    buried_perimeter_m: [structure.end_bearing_dan, structure.skin_friction_dan]
    by_pole: [case.couple_dan, case.solved_deflected, rules.frame.broken_wire, rules.pole.buckling, structure.paired,
      structure.span_limited]
    centroid_m: []
    class_arm_m: [case.class_load_dan, structure.rated_moment_dan_m]
    embedment_m: [rules.pole.embedment, structure.buried_m]
    end_bearing_dan: [rules.frame.bearing]
    end_coefficient: [structure.gere_carter_dan]
    exposure: [cable.exposure, cable.exposure_coefficient, cable.gust_factor, cable.turbulence,
      structure.slope_multiplier, surface.body_size_factor, surface.exposure_coefficient, surface.omitted_factor,
      surface.turbulence, surface.wire_size_factor]
    footing_factor: [rules.foundation.overturning]
    footing_moment_dan_m: [rules.foundation.overturning]
    gere_carter_dan: [rules.pole.buckling]
    ground_diameter_cm: [case.ground_stress_mpa, level.taper_ratio, structure.brace_foot_cm, structure.brace_top_cm,
      structure.gere_carter_dan, structure.head_cm, structure.inflection_cm, structure.inflection_m,
      structure.section_moment_dan_m]
    guyed_afar: [rules.pole.bending_along_doubt]
    guyed_head_m: [structure.head_m]
    guyed_in_two_planes: [structure.end_coefficient]
    head_cm: [structure.gere_carter_dan, structure.head_inertia_cm4]
    head_inertia_cm4: [structure.gere_carter_dan]
    head_m: [structure.end_coefficient, structure.gere_carter_dan, structure.head_cm]
    inflection_cm: [structure.wind_over_inflection_dan_m]
    inflection_m: [attachment.over_inflection_m, case.frame_foot_dan_m, case.frame_ground_dan_m,
      equipment.over_inflection_m, stated_load.over_inflection_m, structure.inflection_cm,
      structure.wind_over_inflection_dan_m]
    landform: [rules.wind.landform, structure.slope_multiplier, surface.height_multiplier, surface.omitted_factor,
      surface.topographic_factor]
    least_embedment_m: [rules.pole.embedment, structure.embedment_m]
    least_safety_factor: [rules.pole.bending_along_doubt, rules.pole.hidden_pull, rules.pole.section,
      rules.pole.strength, rules.pole.twist, rules.wind.landform, rules.wind.landform_section, structure.safety_factor]
    lowest_bearing_deg: [guy.with_lowest]
    lowest_guy_m: [structure.end_coefficient, structure.guyed_head_m, structure.lowest_bearing_deg]
    maintenance_dan: [case.seated_dan, case.standing_vertical_dan]
    may_be_light: [rules.pole.class]
    paired: [case.base_axial_dan, case.design_moment_dan_m, case.solved_deflected, level.design_moment_dan_m,
      structure.braced_pair, structure.wind_area_m2]
    pivot_m: [case.overturning_dan_m, structure.footing_moment_dan_m]
    rated_load_dan: [case.top_load_dan, level.type_test_dan_m, rules.pole.bending_along_doubt,
      structure.rated_moment_dan_m]
    rated_moment_dan_m: [case.top_load_dan, level.critical, level.tapered_dan_m, level.type_test_dan_m,
      rules.pole.hidden_pull, rules.pole.second_order, rules.pole.strength, rules.wind.landform, rules.wind.skewed,
      structure.allowed_moment_dan_m, structure.span_moment_dan_m]
    safety_factor: [rules.crossarm.stress, rules.guy.required_across, rules.hardware.clamp, rules.hardware.load,
      rules.pole.bending_along, rules.pole.stress, structure.allowed_moment_dan_m]
    section_moment_dan_m: [structure.span_moment_dan_m]
    shield_below_top_m: [guy.at_shield]
    skin_friction_dan: [rules.frame.bearing, rules.frame.uplift, rules.frame.uplift_doubt]
    slope_multiplier: [surface.speed_up_factor]
    span_limited: [rules.span.weight, rules.span.wind]
    span_moment_dan_m: [case.pole_span_m]
    stabilising_dan_m: [rules.foundation.overturning, rules.pole.overturning, rules.pole.overturning_doubt,
      rules.pole.stability, rules.wind.landform, rules.wind.skewed]
    strength_factor: [case.class_load_dan, site.abnormal_factor, site.normal_factor, structure.allowed_brace_dan,
      structure.allowed_moment_dan_m, structure.allowed_stress_mpa, structure.span_moment_dan_m]
    stress_drop: [level.allowed_stress_mpa, rules.frame.pole]
    taper: [structure.brace_foot_cm, structure.brace_top_cm, structure.head_cm, structure.inflection_cm]
    terminals_in_line: [hypotheses.unbalance]
    transformer_class_dan: [rules.transformer.pole]
    transformer_kg: [rules.transformer.pole, structure.transformer_class_dan]
    transformer_kva: [rules.transformer.pole, structure.transformer_class_dan]
    twisted: [rules.pole.twist, rules.pole.twist_rupture]
    weight_span_m: [pull.least_held, pull.weight_span_margin_m, rules.conductor.uplift, rules.reported.weight_span,
      rules.span.weight]
    wind_area_m2: []
    wind_base_cm: [structure.wind_area_m2, surface.diameter_m]
    wind_over_brace_dan_m: [case.head_moment_dan_m]
    wind_over_inflection_dan_m: [case.frame_moment_dan_m]
    wind_span_m: [pull.weight_span_margin_m, rules.reported.wind_span, rules.span.wind, stop.unsurveyed_span_m,
      stop.wind_span_margin_m, structure.wind_span_m, surface.wire_size_factor]
    within_scope: [attachment.takes_abnormal, case.beyond_scope]
  surface:
    body_factor: [surface.pressure_dan_m2]
    body_size_factor: [surface.size_factor]
    diameter_m: [surface.reynolds]
    drag_coefficient: [surface.pressure_dan_m2]
    exposure_coefficient: [cable.raised_pressure_dan_m2, surface.pressure_dan_m2, surface.reynolds]
    force_coefficient: [site.slender_pressure_dan_m2, surface.pressure_dan_m2]
    gust_factor: [cable.raised_pressure_dan_m2, load.wind_scale, surface.pressure_dan_m2]
    height_multiplier: [surface.speed_up_factor]
    omitted_factor: [case.other_wind_scale, case.pole_wind_scale, hypotheses.raised_wind, load.wind_scale]
    pole_force_coefficient: [surface.force_coefficient]
    pressure_dan_m2: [cable.pressure_dan_m2, rules.data.wind_pressure, rules.span.weight, rules.span.wind,
      structure.wind_over_brace_dan_m, structure.wind_over_inflection_dan_m, surface.pressure_dan_m2]
    profile_height_m: [surface.body_factor, surface.body_size_factor, surface.exposure_coefficient, surface.turbulence,
      surface.wire_factor]
    reynolds: [surface.drag_coefficient, surface.pole_force_coefficient]
    rooted_gust_factor: [load.wind_scale, surface.gust_factor]
    size_factor: [surface.gust_factor, surface.rooted_gust_factor]
    speed_up_factor: [surface.omitted_factor, surface.topographic_factor]
    topographic_factor: [cable.pressure_dan_m2, cable.raised_pressure_dan_m2, section.topographic_factor,
      surface.pressure_dan_m2]
    turbulence: [cable.gust_factor, surface.gust_factor, surface.rooted_gust_factor]
    wire_factor: [cable.pressure_dan_m2, surface.pressure_dan_m2]
    wire_size_factor: [surface.size_factor]
  tables:
    aac_creep: [conductor.creep_coefficient]
    afinia_limit_percent: [tension.afinia_percent]
    air_density: [site.air_constant]
    air_density_correction: [site.density_factor]
    anchor_uplift_kgf: [guy.holding_dan, guy_load.block_holding_dan, guy_load.stated_holding_dan]
    between_lines_m: [gap.required_between_m, intersection.required_m, overlap.required_m]
    building_clearance_m: [gap.full_side_m]
    circuit_base_m: [overlap.upright_m, pair.circuit_upright_m]
    class_by_power_dan: [structure.transformer_class_dan]
    class_by_weight_dan: [structure.transformer_class_dan]
    class_vertical_dan: [pole.vertical_dan]
    compact_spacing_m: [rules.clearance.phases]
    conductor_limit_percent: [tension.tabulated_percent]
    deflection_test: [pole.tested_modulus_gpa, rules.pole.deflection]
    density_kg_m3: [pole.mass_kg]
    excavation_m: [guy.excavation_depth_m, guy.excavation_width_m]
    exposure_figures: [cable.exposure_coefficient, cable.gust_factor, cable.turbulence, surface.body_size_factor,
      surface.exposure_coefficient, surface.turbulence, surface.wire_size_factor]
    extreme_wind_strength_factor: [structure.strength_factor]
    ground_clearance_m: [gap.national_m, gap.required_m, rules.clearance.insulated, rules.reported.ground_clearance]
    iec_limit_percent: [tension.operator_limit_percent, tension.unlisted_percent]
    insulator_share: [attachment.rating_share]
    least_pole_length_m: [rules.pole.length]
    phase_base_m: [pair.retie_horizontal_m]
    phase_vertical_m: [pair.phase_upright_m]
    pole_soil_kpa: [structure.end_bearing_dan, structure.skin_friction_dan]
    retie_safety_factor: [site.wood_safety_factor, structure.least_safety_factor]
    soil_class: [soil.grade]
    soil_coefficient_kgf_m3: [rules.pole.overturning_doubt, soil.design_kgf_m3]
    soil_modulus_dan_cm3: [soil.class_dan_cm3, soil.loose]
    speed_up: [structure.slope_multiplier, surface.height_multiplier, surface.omitted_factor,
      topography.distance_multiplier]
    string_length_m: [pair.sag_spacing_m]
    structure_safety_factor: [structure.safety_factor]
    terrain_figures: [cable.wire_factor, site.max_speed_ms, surface.body_factor, surface.reynolds, surface.wire_factor]
    turbulence_constant: [surface.turbulence]
    voltage_class_kv: [gap.in_order, intersection.in_order, rules.clearance.order]
    weight_span_allowance: [stop.unsurveyed_span_m]
    zone_speed_kmh: [site.wind_speed_ms]
    zone_wind_kmh: [site.wind_speed_ms]
  tension:
    afinia_percent: [rules.conductor.tension_doubt, tension.checked_dan, tension.operator_limit_percent]
    checked_dan: [rules.conductor.tension]
    computed_dan: [pull.recomputed_along_dan, rules.declared.stringing, rules.declared.tension, tension.overstrung]
    limit_percent: []
    operator_limit_percent: [tension.limit_percent]
    overstrung: [rules.declared.tension]
    tabulated_percent: [tension.operator_limit_percent]
    unit_load_dan_per_m: []
    unlisted_percent: [tension.operator_limit_percent]
    warming_c: []
  topography:
    crest_distance_m: [topography.distance_multiplier]
    distance_multiplier: [surface.speed_up_factor]
    effective_length_m: [structure.slope_multiplier, surface.height_multiplier, topography.distance_multiplier]
    measured: [surface.omitted_factor]
  wire:
    hot_parameter_m: []
    hot_sag_m: []
keys:
  findings: [each, explains, mend, only_abnormal, part_of, rules, says, title, when]
  hypotheses: [abnormal, along, at, basis, breakage, cite, factors, note, on_request, reported_as, state, title,
    unbalance, wind, wind_follows_pull_at]
  not_checked: [cite, reason, title]
  pack: [extends, findings, format, hypotheses, id, include, models, not_checked, note, operator, parameters,
    quantities, rules, site, sources, states, tables, title, units, version]
  parameters: [basis, cite, leading, note, open, plausible, range, symbol, title, unit, value]
  quantities: [basis, cite, default, formula, headline, neutral, note, part, plausible, symbol, title, unit]
  rules: [advisory, authority, basis, check, cite, declared, each, exempt, hypotheses, note, reported_as, title, unit,
    when]
  site: [basis, choices, cite, default, flag, note, plausible, range, required, symbol, title, unit]
  sources: [authority, basis, note, publisher, short, title, year]
  states: [basis, cite, constant_dan_per_m, ice_mm, initial, note, temperature_c, title, wind_dan_m2, wind_share]
  tables: [basis, by, cite, columns, note, rows, symbol, symbols, title, unit]
packs: [afinia, aire-iec60826, ebsa, electrohuila, epm-gm12, essa-ntr, icel, retie, rus-wood]
rules:
  clearance.building: [gap, declared, exempt, when]
  clearance.circuits: [pair, advisory, exempt, when]
  clearance.circuits_in_span: [overlap, exempt, reported_as, when]
  clearance.clash: [overlap, reported_as, when]
  clearance.crossing: [gap, declared, when]
  clearance.easement: [span, declared, when]
  clearance.ground: [gap, exempt, reported_as, when]
  clearance.insulated: [gap, advisory, reported_as, when]
  clearance.midspan: [overlap, advisory, reported_as, when]
  clearance.order: [pair, when]
  clearance.owners: [pair, advisory, when]
  clearance.phase_spacing: [pair, advisory, exempt, when]
  clearance.phases: [pair, advisory, exempt, when]
  clearance.pole: [attachment, advisory, when]
  clearance.pole_contact: [attachment, when]
  clearance.reach: [gap, reported_as, when]
  clearance.routes_cross: [intersection, exempt, when]
  clearance.routes_touch: [intersection, advisory, exempt, when]
  clearance.sway: [gap, advisory, reported_as, when]
  clearance.sway_clash: [overlap, reported_as, when]
  clearance.sway_contact: [gap, exempt, reported_as, when]
  clearance.sway_wires: [overlap, advisory, reported_as, when]
  clearance.telecom: [stop, when]
  conductor.stringing: [cable, advisory]
  conductor.tension: [tension]
  conductor.tension_doubt: [tension, advisory, when]
  conductor.uplift: [pull, advisory, declared, when]
  covered.bundling: [gap, when]
  covered.spacers: [span, when]
  covered.use: [attachment, when]
  crossarm.stress: [arm, declared]
  data.altitude: [section, advisory, when]
  data.conductor: [cable, advisory, when]
  data.conductor_max: [section, advisory, when]
  data.curves: [cable, advisory, when]
  data.span: [section, advisory]
  data.wind: [section, advisory, when]
  data.wind_pressure: [section, advisory, when]
  declared.stringing: [cable, advisory, when]
  declared.tension: [tension, when]
  foundation.overturning: [structure, declared]
  foundation.size: [structure, when]
  frame.bearing: [case, advisory, hypotheses, when]
  frame.brace: [case, declared, hypotheses, when]
  frame.broken_wire: [case, hypotheses, when]
  frame.pole: [case, when]
  frame.uplift: [case, hypotheses, when]
  frame.uplift_doubt: [case, advisory, hypotheses, when]
  grounding.clamps: [structure, when]
  grounding.depth: [structure, when]
  grounding.guy: [structure, when]
  grounding.poles: [structure, declared]
  grounding.turns: [structure, when]
  guy.anchor: [guy_load, advisory, hypotheses]
  guy.anchor_doubt: [guy_load, advisory, hypotheses, when]
  guy.anchor_elastic: [guy_load, advisory, hypotheses]
  guy.angle: [guy, advisory, when]
  guy.angle_doubt: [guy, advisory, when]
  guy.both_ways: [stop, advisory, when]
  guy.cable: [guy_load, advisory]
  guy.direction: [stop, advisory, when]
  guy.guard: [guy, declared]
  guy.insulation: [guy, declared]
  guy.insulator: [guy_load, advisory, declared, when]
  guy.insulator_place: [guy, when]
  guy.material: [guy]
  guy.number: [stop, advisory, when]
  guy.required: [case, hypotheses, when]
  guy.required_across: [case, hypotheses, when]
  guy.rod: [guy, advisory, declared, when]
  guy.second_order: [guy_load, advisory]
  guy.shared_anchor: [guy, when]
  guy.strength: [guy_load, advisory, hypotheses]
  guy.stub: [guy_load, advisory, when]
  hardware.clamp: [attachment, declared, when]
  hardware.load: [attachment, declared]
  hardware.splice: [span, declared]
  insulator.load: [attachment, when]
  insulator.rating: [attachment, when]
  neutral.position: [stop, when]
  pole.bending: [case, advisory, hypotheses]
  pole.bending_along: [level, advisory, when]
  pole.bending_along_doubt: [level, advisory, hypotheses, when]
  pole.bending_doubt: [case, advisory, hypotheses]
  pole.buckling: [case, advisory, when]
  pole.class: [structure, when]
  pole.deflection: [case, advisory, hypotheses, when]
  pole.earthing: [structure, declared, when]
  pole.embedment: [structure]
  pole.hidden_pull: [case, hypotheses, when]
  pole.intact_buckling: [case, hypotheses, when]
  pole.length: [structure]
  pole.material: [structure, advisory, when]
  pole.overturning: [case, hypotheses]
  pole.overturning_doubt: [case, advisory, hypotheses, when]
  pole.roadside: [structure, declared, when]
  pole.second_order: [case, advisory, when]
  pole.section: [level, hypotheses, when]
  pole.short: [structure, when]
  pole.siting: [structure, advisory, declared]
  pole.stability: [case, hypotheses]
  pole.strength: [case, hypotheses]
  pole.stress: [level, advisory, declared, when]
  pole.torsion: [case, hypotheses, when]
  pole.torsion_doubt: [attachment, advisory, reported_as, when]
  pole.twist: [case, advisory, hypotheses, when]
  pole.twist_rupture: [case, hypotheses, when]
  pole.vertical: [case, advisory, declared, hypotheses]
  pole.wood_class: [case]
  reported.catenary: [catenary, advisory, declared, when]
  reported.ground_clearance: [catenary, advisory, declared, when]
  reported.ruling_span: [span, advisory, when]
  reported.sag: [catenary, advisory, declared, when]
  reported.support_ahead: [pull, advisory, declared, when]
  reported.support_back: [pull, advisory, declared, when]
  reported.tension: [catenary, advisory, declared, when]
  reported.weight_span: [pull, advisory, declared, when]
  reported.wind_span: [stop, advisory, when]
  shield.earthing: [stop, declared, when]
  shield.material: [cable, when]
  span.length: [span, advisory, when]
  span.weight: [case, advisory, when]
  span.wind: [case, when]
  transformer.mount: [equipment, declared, when]
  transformer.pole: [structure, when]
  wind.landform: [case, advisory, hypotheses]
  wind.landform_guy: [guy_load, advisory, hypotheses]
  wind.landform_section: [level, advisory, hypotheses, when]
  wind.skewed: [case, hypotheses]
  wind.skewed_guy: [guy_load, advisory, hypotheses]
terms:
  arm: [axial_dan, break_moment_dan_m, breaks, horizontal_moment_dan_m, intact_moment_dan_m, stress_mpa, thrust_dan,
    vertical_moment_dan_m]
  assembly: [compact, name, spacer_area_m2, spacer_interval_m, spacer_mass_kg, spacer_pitch_m]
  attachment: [ahead_calm_dan, ahead_end_dan, ahead_gain_dan, axial_share, back_calm_dan, back_end_dan, back_gain_dan,
    bending_lever_m, beside_pole_m, between_poles, bolt_load_dan, broken_pull_dan, clamped, dead_end, end_tension_dan,
    fitting_load_dan, greatest_sag_m, gust_dan, height_m, hung_m, insulator_weight_dan, insulator_wind_dan, insulators,
    least_weight_span_gap, leftmost_m, lengthwise_dan, lever_m, live_kv, nearest_pole_m, number, pole_clearance_m,
    pole_gap_m, pole_radius_m, rightmost_m, sheathed, sideways_dan, spaced, stand_m, stated_height_m, swing_deg,
    swing_m, swings, telecom, unbalanced_pull_dan, upright_dan, wind_dan_per_m, wire_wind_dan]
  audit: [clearance_misfit, fits_clearances, fits_parameters, fits_sags, fits_supports, fits_tensions,
    fits_weight_spans, parameter_misfit, sag_misfit, support_misfit, tension_misfit, tie_break, weight_span_misfit]
  cable: [calm_dan, computed_creep_c, creep_c, daily_percent, daily_tension_dan, declared_daily_dan, declares,
    fixed_as_strung, free, highest_tension_dan, initial_percent, mean_height_m, nonlinear, pressure_dan_m2, raised_dan,
    raised_load_dan_per_m, ruling_span_m, settled_tension_dan, strung_tension_dan, weight_dan_per_m, whole,
    wind_diameter_mm]
  case: [aim_deg, base_moment_x_dan_m, base_moment_y_dan_m, base_shear_x_dan, base_shear_y_dan, bluff_wind_dan,
    bluff_wind_moment_dan_m, brace_push_dan, buckling_factor, by_pole, cut, equipment_wind_moment_dan_m, first_side,
    follows_pull, free_moment_dan_m, governs, ground_moment_dan_m, guy_vertical_dan, guyed_moment_dan_m,
    head_weight_dan, hung_weight_dan, insulator_wind_moment_dan_m, kzt_guessed, leaning_deg, lightened, link_down_dan,
    moment_x_dan_m, moment_y_dan_m, off_axis, other_wind_scale, peak_moment_dan_m, pole_moment_x_dan_m,
    pole_moment_y_dan_m, pole_number, pole_top_vertical_dan, pole_wind_dan, pole_wind_moment_dan_m, pole_wind_scale,
    pole_x_dan, pole_y_dan, pull_moment_x_dan_m, pull_moment_y_dan_m, raised, second_side, solved_anyway,
    solved_deflected, stated, stated_moment_x_dan_m, stated_moment_y_dan_m, still_deg, still_moment_x_dan_m,
    still_moment_y_dan_m, tip_m, top_vertical_dan, torsion_dan_m, twist_dan_m, unbalance_deg, unplaced_moment_dan_m,
    unplaced_moment_x_dan_m, unplaced_moment_y_dan_m, unresisted_torsion_dan_m, weight_moment_x_dan_m,
    weight_moment_y_dan_m, wind_deg, wind_moment_x_dan_m, wind_moment_y_dan_m, wind_x, wind_y, windy,
    wire_wind_moment_dan_m, worst_wind_deg, x_dan, y_dan, yawed]
  catenary: [audits_clearance, audits_parameter, audits_sag, audits_tension, clearance_gap, end_share_m,
    ground_clearance_m, leads, named, parameter_gap, parameter_m, sag_gap, sag_m, start_share_m, stateless, support_dan,
    tension_gap]
  circuit: []
  clearing: [at_m, clearance_m]
  conductor: [aluminium_mm2, aluminium_wire_mm, aluminium_wires, area_mm2, covering, creep_c, diameter_mm,
    expansion_per_c, family, has_curves, mass_kg_km, modulus_gpa, name, standard_name, steel_mm2, steel_wire_mm,
    steel_wires, stiffness_dan, strength_dan, weight_dan_per_m]
  crossarm: [area_cm2, brace_m, horizontal_modulus_cm3, length_m, mass_kg, name, strength_mpa, tested,
    vertical_modulus_cm3]
  crossing: [built, height_m, kind, offset_m, overhead, raised, voltage_kv, wired]
  equipment: [axial_share, azimuth_deg, bearing_deg, below_top_m, height_m, moment_x_dan_m, moment_y_dan_m,
    mount_strength_dan, number, offset_m, weight_dan, wind_dan]
  equipment_type: [height_m, kind, mass_kg, name, power_kva, shape, width_m]
  fitting_load: [bolted, by_pole, couple_dan, height_m, landed_x_dan, left_pole, lever_share, moment_x_dan_m,
    moment_y_dan_m, offset_x_m, offset_y_m, place, pole_moment_y_dan_m, pole_vertical_dan, pole_x_dan, pole_y_dan,
    vertical_dan, x_dan, y_dan]
  gap: [at_m, blown_side_m, central_share, clearance_m, cold_from_m, cold_to_m, ground_level_m, line_clearance_m,
    reach_m, required_m, side_clearance_m, wire_level_m]
  guy: [against_pull_deg, anchor, anchor_capacity_dan, anchor_gap_m, angle_deg, axial_share, azimuth_deg, bearing_deg,
    below_top_m, cable, cable_length_m, counted, drop_m, earthed, excavation_depth_m, excavation_width_m, form,
    ground_leg_m, ground_ratio, guard, height_m, insulator_height_m, insulator_strength_dan, lead_m, leads_anchor,
    number, pole_leg_m, pole_number, pole_offset_m, pretension_dan, reach_m, rod_m, slope_deg, stiffness_dan_per_m,
    stub_below_top_m, stub_distance_m, under_wires_m]
  guy_load: [anchor_dan, cable_dan, counter_torque_dan_m, elastic_dan, ground_dan, horizontal_dan, in_plane_dan_m,
    linear_dan, static_dan, tension_dan]
  hardware: [name, strength_dan, tested]
  hypothesis: [abnormal, across_factor, along_factor, broken_weight_share, keeps_loads, name, on_request,
    other_wind_factor, overall_factor, own_weather, pole_wind_factor, reported_as, span_by_span, unbalance_share,
    unbalanced, uneven, vertical_factor, wire_wind_factor]
  insulator: [diameter_mm, kind, length_mm, mass_kg, name, strength_dan, wind_area_m2]
  intersection: [above, adjoining, clearance_m, one_cold_m, one_hot_m, one_share, other_cold_m, other_hot_m,
    other_share]
  level: [axial_dan, below_top_m, diagram_dan_m, diameter_cm, height_m, linear_moment_dan_m, mean_diameter_mm,
    moment_dan_m, shear_dan, tube_cm3, tube_mm2]
  load: [across_dan, ahead_facing, ahead_share, ahead_wind_dan, ahead_yawed_dan, along_dan, back_facing, back_share,
    back_wind_dan, back_yawed_dan, blown, bolted, broken, by_pole, couple_dan, height_m, insulator_wind_dan,
    landed_x_dan, left_pole, lever_share, moment_x_dan_m, moment_y_dan_m, offset_x_m, offset_y_m, place,
    pole_moment_y_dan_m, pole_vertical_dan, pole_x_dan, pole_y_dan, pull_x_dan, pull_y_dan, side, sound,
    sound_across_dan, sound_along_dan, uneven_across_dan, uneven_ahead_dan, uneven_along_dan, uneven_back_dan,
    vertical_dan, weight_moment_dan_m, wind_scale, wire_wind_dan, wire_wind_x_dan, wire_wind_y_dan, x_dan, y_dan]
  overlap: [astride, blown_distance_m, blown_share, clearance_m, end_gap_m, end_side_m, excess_drop_m, excess_sag_m,
    excess_sway_m, mid_gap_m, mid_side_m, near_clearance_m, near_share, nearest_share, one_route, opposed, radii_m,
    sheathed, side_gap_m, stacked, start_gap_m, start_side_m, voltage_kv, widening_m, width_m]
  pair: [height_guessed, horizontal_m, joined, offset_m, one_circuit, opposed, parallel, radii_m, sag_m, same_stop,
    swing_m, two_owners, vertical_m, voltage_kv, with_phase, with_telecom]
  pole: [breaking_dan, butt_cm, class_kgf, fibre_stress_mpa, ground_inertia_cm4, has_diagram, length_m, load_point_m,
    mass_kg, material, modulus_gpa, modulus_ratio, name, perimeter_ratio, sides, standard_ground_cm, standard_height_m,
    top_cm, top_inertia_cm4, torsion_dan_m, vertical_dan, wall_m, wall_mm, yield_mpa]
  position: [below_top_m, bundle, carried, carries, drawn_m, hung_dan_per_m, hung_width_mm, offset_m, pulling, role,
    strands]
  pull: [across_dan, ahead_dan, ahead_support_dan, ahead_support_gap, along_dan, audits_ahead_support,
    audits_back_support, audits_weight_span, back_dan, back_support_dan, back_support_gap, greater_dan, ice_growth,
    leads, loaded_span_m, named, reports_ahead, reports_back, sideways_dan, stateless, vertical_dan, weight_span_gap,
    weight_span_m]
  region: [speed_kmh, speed_ms]
  route: [clamped, easement_m, lowered_assumed, owner, voltage_kv]
  section: [landform_guessed, omitted_factor, ruling_span_m]
  site: [altitude_m, area, coincident_c, conductor_max_c, dan_per_kgf, has_elevations, level_rise_m, mean_c, minimum_c,
    one_plane_deg, reduced_wind_speed_ms, remote, same_anchor_m, terrain, wind_pressure_pa, wind_region, wind_speed_ms]
  soil: [coefficient_kgf_m3, softest, water_table_m]
  span: [azimuth_deg, ground_rise_m, length_m, profiled, reported_clearance_m, reported_parameter_m,
    reported_ruling_span_m, reported_sag_m, reported_tension_dan, voltage_kv]
  state: [constant_dan_per_m, ice_kg_m3, ice_mm, initial, name, pressure_share, rank, reduced_wind_ratio,
    stated_wind_dan_m2, stretches, temperature_c, tie_break, windy]
  stated_load: [across_dan, along_dan, axial_share, below_top_m, height_m, number, offset_m, vertical_dan]
  stay: [at_crossarm, bearing_deg, leftward_lever_m, off_bisector_deg, off_line_deg, rightward_lever_m]
  stop: [ahead_exposed_m, ahead_half_m, ahead_normal_deg, back_exposed_m, back_half_m, back_normal_deg, balanced,
    dead_end, deflection_deg, exposed_span_m, function, guessed_lowering_m, holds_pull, insulator_skew, lowered_m,
    mean_height_m, reported_ahead_support_dan, reported_back_support_dan, reported_state, reported_weight_span_m,
    reported_wind_span_m, spans_poles, turn_deg, unsurveyed_span_m, wind_span_m, wire_skew]
  stretch: [built, from_ground_m, from_level_m, from_m, obstacle_m, open, slope, to_ground_m, to_level_m, to_m,
    under_water, wired]
  structure: [brace_below_top_m, brace_foot_m, brace_strength_dan, brace_top_m, braced, broadside_deg, butt_wrap_turns,
    by_pole, centroid_m, crossarm_weight_dan, earthed, east_m, embedment_m, existing, exposure, fast_road, fitted,
    fitting_moment_x_dan_m, fitting_moment_y_dan_m, flood_risk, foundation_depth_m, foundation_diameter_m,
    foundation_side_m, frame_deg, frame_method, frame_spacing_m, framed, free_height_m, ground_clamp_spacing_m,
    ground_diameter_cm, ground_m, ground_wire_depth_m, grounded_poles, grounding, guyed, held, landform,
    landform_guessed, landslide_risk, link_rigidity_dan, maintenance_dan, north_m, poles, rated_moment_dan_m, review,
    routes, shaft_weight_dan, top_crossarm_m, triple, unplaced_moment_dan_m, usual_spacing_m, voltage_kv, wind_area_m2,
    wind_base_cm, wind_dan]
  surface: [height_m, kind, omitted_factor, pressure_dan_m2]
  tension: [checked_dan, computed_dan, declared_dan, horizontal_dan, iced_diameter_mm, limit_dan, limit_percent,
    nonlinear_dan, unit_load_dan_per_m, warming_c, weight_dan_per_m, wind_dan_per_m]
  topography: [crest_distance_m, half_length_m, height_m, shape, side]
  wire: [blown_drop_m, hot_parameter_m, hot_sag_m, hung_rise_m, least_parameter_gap, least_sag_gap, least_tension_gap,
    rise_m, start_level_m, string_sway_m, sway_m]
moved: {}
