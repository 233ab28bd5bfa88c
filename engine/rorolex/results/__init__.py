"""What evaluating gives: typed values, with no English and nothing that evaluates a rule."""
