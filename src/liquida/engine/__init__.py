"""The calculation: parameters, steps, figures, and the trail from each figure back to its lines."""
