"""Runs one statement's check up to a chosen length."""

from sigmastack.claims import CLAIMS
from sigmastack.claims.claim import Claim
from sigmastack.jobs import Job, Progress, relayed
from sigmastack_site.toolkit import fields
from sigmastack_site.toolkit.controls import field, progress_slot, run_button, switch
from sigmastack_site.toolkit.display import Tone, outcome
from sigmastack_site.toolkit.figure import Figure, View
from sigmastack_site.toolkit.markup import Child, h


class Check(Figure):
    claim = fields.refined(fields.choice("4.9", "Statement", CLAIMS), lambda key, _: CLAIMS[key])
    n = fields.number(
        lambda self: self.claim.default_length,
        "Length",
        1,
        lambda self: self.claim.browser_limit,
        beyond=lambda self: (
            f'In Python, call sigmastack.claims.CLAIMS["{self.claim.key}"].check(n).'
        ),
    )
    form = fields.choice(
        "repaired", "Form of the statement", {"printed": "As printed", "repaired": "Repaired"}
    )

    def page_name(self) -> str:
        return f"check-{self.claim.key.replace('.', '-')}"

    def view(self) -> View | Job[View]:
        # A printed slip fails within moments, so its counterexample need not wait for a press.
        if self.form == "printed" and self.claim.printed:
            return self._run(self.claim.printed)
        return self._run(self.claim) if self.context.running else self._with()

    def _run(self, claim: Claim) -> Job[View]:
        yield Progress("Checking length 1", 0, self._with())
        result = yield from relayed(claim.job(self.n), lambda each: each._replace(partial=None))
        tone: Tone = "bad" if not result.holds else "good" if result.cases else "plain"
        return self._with(outcome(tone, str(result)), str(result))

    def _with(self, verdict: Child = None, announce: str = "") -> View:
        # The field beside the button shows the length.
        run = run_button(["Check it up to length", h("span.ss-hidden", f" {self.n}")])
        form = h(
            "div.ss-controls.ss-check",
            run,
            field(self, "n"),
            switch(self, "form") if self.claim.printed else None,
        )
        return View(form, progress_slot(), verdict, announce=announce, foot=False)


FIGURE = Check
