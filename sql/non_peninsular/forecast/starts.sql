-- The run's starts.
FROM on_same_days('base_starts');
