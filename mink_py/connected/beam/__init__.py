"""The beam parser of Kato and Matsubara (2009), for any grammar of chains and auxiliary trees."""
