"""m_RC^min over many files on Dask: many_files.py [--scheduler ADDRESS] FILE..."""

import argparse

import numpy as np
from distributed import Client, LocalCluster
from numpy.typing import NDArray

import mrckin

# [analysis]
EDGES = np.linspace(0, 120, 25)


def histogram_of(path: str) -> NDArray[np.float64]:
    total = np.zeros(len(EDGES) - 1)
    for events in mrckin.iterate(path):
        found = mrckin.masses(events.a, events.b, events.missing)
        solved = found.status == mrckin.Status.OK
        total += np.histogram(found.m_rc_min[solved], EDGES, weights=events.weight[solved])[0]
    return total


def in_one_process(paths: list[str]) -> NDArray[np.float64]:
    return np.asarray(sum(map(histogram_of, paths)))


def on_cluster(paths: list[str], client: Client) -> NDArray[np.float64]:
    # Added in the order of the files, so that the rounding is that of one process.
    return np.asarray(sum(client.gather(client.map(histogram_of, paths, pure=False))))


# [analysis]
def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--scheduler", help="a running cluster; two local workers by default")
    parser.add_argument("files", nargs="+")
    arguments = parser.parse_args()
    cluster = arguments.scheduler or LocalCluster(
        n_workers=2, threads_per_worker=1, host="127.0.0.1", dashboard_address=None
    )
    with Client(cluster) as client:
        weights = on_cluster(arguments.files, client)
    if not arguments.scheduler:
        cluster.close()
    print("from_gev,to_gev,weight")
    for low, high, weight in zip(EDGES, EDGES[1:], weights, strict=False):
        print(f"{low:g},{high:g},{weight}")


if __name__ == "__main__":
    main()
