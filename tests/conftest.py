from hypothesis import settings

# Seeded and untimed, so that a run means the same on every machine.
settings.register_profile("seeded", derandomize=True, deadline=None, max_examples=40)
settings.load_profile("seeded")
