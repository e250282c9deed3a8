"""The tabs beside the cost grid: workers, jobs, rules and the rota."""
