"""Trees to a model. Only `mink train` imports this, and with it scikit-learn."""
