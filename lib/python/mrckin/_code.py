from enum import IntEnum

import numpy as np


class Code(IntEnum):
    """A name for a value in an array of uint8."""

    @property
    def dtype(self) -> np.dtype[np.uint8]:
        """Without this, an Awkward array cannot be compared with an enum."""
        return np.dtype(np.uint8)
