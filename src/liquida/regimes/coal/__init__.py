"""Real costs of the plants that burn domestic coal: Resolución de 2 de agosto de 2016 (BOE-A-2016-7799)."""
