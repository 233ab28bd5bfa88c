"""An assessment as an argument that a lawyer can check: the conclusion, the steps, the actions and what is open."""
