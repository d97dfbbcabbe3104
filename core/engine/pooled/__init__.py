"""A fast path for plans in which every need is met by one pool of alike people: it counts heads, not names."""
