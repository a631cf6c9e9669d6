from mink_py.ccg.derivation cimport Node
from mink_py.logic.terms cimport Term, application

cpdef Term combine(Node node, list terms)
