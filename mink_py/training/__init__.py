"""The one fitter, and what teaches each model. Nothing that predicts imports it."""
