-- They are the run's own, and change no total.
FROM base_budget_payments LIMIT 0;
