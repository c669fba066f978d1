import mrckin

print(f"{mrckin.masses((30, 30, 0, 0), (40, 0, 40, 0), sqrt_s=240).m_rc_min:.3f} GeV")

events = mrckin.read("builtin:ww")  # or an LHE, HepMC or CSV file
events = events[events.selected]
found = mrckin.masses(events.a, events.b, events.missing)
solved = found.status == mrckin.Status.OK
print(solved.sum(), "of", len(events), "solved; m_RC^min:", found.m_rc_min[:3].round(1))

# Everything broadcasts: here each event meets three priors.
scan = mrckin.masses(events.a, events.b, events.missing, m_invisible=[[0], [20], [40]])
print("allowed with each prior:", (scan.status == mrckin.Status.OK).sum(axis=1))
