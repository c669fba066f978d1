# [masses]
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
# [masses]

# [analysis]
smuons = mrckin.simulate("smuon", 20_000, weighted=True, m_parent=115, m_invisible=40)
ww = mrckin.simulate("ww", 100_000, weighted=True, final="mu-mu")
print(f"smuons: {smuons.weight.sum():.1f} fb, WW: {ww.weight.sum():.0f} fb")

table = mrckin.search(smuons, ww, luminosity=5000)
best = table.z_asimov.argmax()
print(f"the paper's best region is {table.regions[best]}, with Z_A = {table.z_asimov[best]:.0f}")

unknown = mrckin.simulate("pair", 1000, m_parent=100, m_invisible=40, cuts="pt_miss > 5")
fit = mrckin.fit_pair(unknown)
print(f"m_P = {fit.m_parent:.0f} GeV, m_I = {fit.m_invisible:.0f} GeV")

# Templates are samples of your own: Events, as here, or files.
templates = {
    mass: mrckin.simulate("pair", 5000, m_parent=mass, m_invisible=40, seed=mass)
    for mass in (97, 99, 101, 103)
}
between = mrckin.fit(unknown, templates, variable="m_rc_max(40)", cuts="pt_miss > 5")
print(f"between templates, m_P = {between.mass:.1f} +- {between.error:.1f} GeV")
# [analysis]
