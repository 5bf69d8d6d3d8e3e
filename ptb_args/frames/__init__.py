"""Sorts each verb's dependents into compulsory, optional and adjunct, after Kinyon and Prolo (2002)."""
