"""PredPatt (White et al. 2016; Zhang et al. 2017): predicates and arguments from dependencies alone."""
