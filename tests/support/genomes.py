"""Random genomes, to try the decoders on more than a search would show them."""

import numpy as np

from core.engine.decoder import Genome
from core.engine.lists import lists_for, reorder


def random_order(instance, rng):
    order = np.array(instance.topological, np.uint32)
    reorder(lists_for(instance), order, rng.integers(0, 5000, len(order), dtype=np.int32))
    return order


def random_genome(instance, decoder, rng, genes=1 << 12):
    shape = decoder.engine.outcome.roster.shape
    reserved = rng.integers(0, 2**62, shape) & rng.integers(0, 2**62, shape) * rng.integers(0, 2)
    return Genome(random_order(instance, rng), rng.integers(0, genes, len(instance.jobs), dtype=np.int32), reserved)
