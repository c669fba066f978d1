"""podio's references from one collection to the members of others, in all its TTree layouts.

A subset collection has no data of its own, only an index and a collection's ID for each member.
Its branch is `Name_objIdx`, or `Name#0` in files from before June 2023. Since then an ID is a hash
of the collection's name. Before, IDs were counted, and only a table in another tree names them.
"""

import struct
from collections.abc import Iterable
from contextlib import suppress
from typing import Any

_SUBSET_ENDINGS = ("_objIdx", "#0")
_TABLES = ((".m_names", ".m_collectionIDs"), (".name", ".collectionID"))
_WORD = 0xFFFFFFFF


def id_of(name: str) -> int:
    """The 32-bit MurmurHash3 with the seed 0."""

    def rotated(word: int, bits: int) -> int:
        return (word << bits | word >> 32 - bits) & _WORD

    def mixed(word: int) -> int:
        return rotated(word * 0xCC9E2D51 & _WORD, 15) * 0x1B873593 & _WORD

    text, state = name.encode(), 0
    whole = len(text) // 4 * 4
    for (word,) in struct.iter_unpack("<I", text[:whole]):
        state = rotated(state ^ mixed(word), 13) * 5 + 0xE6546B64 & _WORD
    state ^= mixed(int.from_bytes(text[whole:], "little")) ^ len(text)
    for shift, factor in ((16, 0x85EBCA6B), (13, 0xC2B2AE35)):
        state = (state ^ state >> shift) * factor & _WORD
    return state ^ state >> 16


def unsigned(ids: Any) -> Any:
    """Some releases store an ID with a sign."""
    return ids % (_WORD + 1)


def names_by_id(tree: Any, collections: Iterable[str]) -> dict[int, str]:
    """By the hashes, and by the table if the file has kept one that uproot can read."""
    names = {id_of(name): name for name in collections}
    top = tree.file.root_directory
    for title, stem in (("podio_metadata", f"{tree.name}___"), ("metadata", "CollectionIDs")):
        with suppress(Exception):
            branches = {path.replace("/", "."): branch for path, branch in top[title].iteritems()}
            for of_names, of_ids in _TABLES:
                for path in (p for p in branches if p.startswith(stem) and p.endswith(of_names)):
                    ids = branches[path.removesuffix(of_names) + of_ids].array()[0].tolist()
                    names |= zip(
                        map(unsigned, ids), branches[path].array()[0].tolist(), strict=True
                    )
    return names


def subsets_in(branches: Iterable[str]) -> dict[str, str]:
    """The stem of each subset's branches, under its name."""
    return {
        branch.removesuffix(f"{ending}.index"): branch.removesuffix(".index")
        for branch in branches
        for ending in _SUBSET_ENDINGS
        if branch.endswith(f"{ending}.index")
    }
