"""The Costs page: where the money goes."""
