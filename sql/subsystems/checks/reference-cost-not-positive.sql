SELECT subsystem AS value, reference_cost_pta_kwh FROM generation_formula WHERE NOT is_positive;
