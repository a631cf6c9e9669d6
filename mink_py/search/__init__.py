"""The chart that lets a domain overrule the parser."""
