from mink_py.ccg.derivation cimport Node
from mink_py.logic.terms cimport Abstraction, Application, Constant, Named, Traced
