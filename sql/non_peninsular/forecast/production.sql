-- The run's energy, hour by hour.
FROM on_same_days('base_production');
