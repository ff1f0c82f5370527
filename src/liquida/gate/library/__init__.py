"""All that imports Great Expectations. It is slow to load, so only `gate.judge` imports this, and only when asked."""
