"""What 0.1.1 read still loads, and what it signed audits as promised."""

import gzip
import json
from functools import cache

import pytest

import slabcert
from audit.forging import audited, forged, said
from releases.stored import FOLDER, INPUTS, SIGNER, item, stored_input, stored_report, stored_results
from signing.authority import reviewer
from slabcert.audit.earlier_report import compared_with_today
from slabcert.audit.history import history_since
from slabcert.issuing.countersigning import countersign
from slabcert.report.attachments import MANIFEST, RESULTS, RULESETS
from support import cli

LONG_SPECIMENS = "shear-strength-from-long-specimens"
# For each report: the slab's verdict then and now, and the corrections to its values. With none it is sound.
REPORTS = {
    "almendrales": ("fail", "fail", set()),
    "bs-synthetic": ("pass", "pass", {LONG_SPECIMENS}),
    "declared": ("fail", "fail", set()),
    "din-slenderness": ("pass", "fail", set()),
    "ec4-synthetic": ("pass", "pass", {LONG_SPECIMENS}),
    "ec4-thin-sheet": ("pass", "fail", set()),
    "failed-specimen-ignored": ("pass", "fail", {LONG_SPECIMENS, "specimens-left-out"}),
    "imposed-load-turns-fail-to-pass": ("pass", "fail", {"load-cases"}),
    "lab-files": ("pass", "pass", set()),
    "laboratory-report": ("pass", "pass", set()),
    "measured-depth": ("incomplete", "pass", {LONG_SPECIMENS, "depth-tolerance"}),
    "mixed-thickness-line": (
        "pass",
        "fail",
        {LONG_SPECIMENS, "family-for-each-thickness", "first-slip-by-thickness"},
    ),
    "novalosa": ("incomplete", "incomplete", set()),
    "novalosa.es": ("incomplete", "incomplete", set()),
    "partial-connection-four-tests": ("fail", "pass", {LONG_SPECIMENS, "partial-connection-series"}),
    "ribbed-floor-synthetic": ("fail", "fail", set()),
    "sdi-over-reinforced": ("pass", "fail", {"sdi-over-reinforced"}),
    "sdi-synthetic": ("pass", "pass", set()),
    "six-slabs": ("fail", "fail", {LONG_SPECIMENS}),
}
CORRECTED = {
    "as-built-depth-weighs-nothing": {"old-floor-weight"},
    "bars-end-in-the-wall": {"bars-end-in-the-wall"},
    "bending-limit-without-cube": {"own-bending-limit"},
    "bs-declared-without-cube": {"bs-weaker-concrete"},
    "bs-test-set-up": {"bs-test-set-up"},
    "clock-times": {"clock-times"},
    "end-slip-with-studs": {LONG_SPECIMENS, "ec4-dimensions-with-studs", "ec4-end-slip-with-studs"},
    "light-concrete-as-normal": {
        LONG_SPECIMENS,
        "density-decides",
        "lightweight-needs-its-own-tests",
        "lightweight-shear",
    },
    "mean-row": {"summary-row-as-specimen"},
    "offset-row": {"record-misread"},
    "excluded-non": {"no-as-exclusion"},
    "quarter-point": {"deflection-off-midspan"},
    "overlapping-point-loads": {"overlapping-punching"},
    "sdi-effective-width-cap": {"sdi-effective-width"},
    "sdi-lightweight": {"lightweight-modulus"},
    "sdi-three-thicknesses": {"sdi-four-coefficient-range"},
    "sdi-without-thickness": {"sdi-unknown-thickness"},
    "segments-under-bs": {"family-for-each-segment"},
    "shrinkage-allowance": {"shrinkage-allowance"},
    "specimen-without-its-load": {"no-comparison-without-a-line"},
    "thin-sheet-under-three-codes": {"allowed-load-meets-added-checks", "sdi-propped-sheet"},
    "two-sheets-one-deck": {"deck-without-a-thickness"},
}


@cache
def audit_of(name):
    return slabcert.audit_report(stored_report(name), trust=[SIGNER])


def compared(held, path):
    evaluation = slabcert.evaluate(slabcert.load(path))
    today = json.loads(slabcert.to_json(evaluation))
    return compared_with_today(history_since("0.1.1"), held, today, evaluation)[1]


def forged_from(name, attachment, change):
    return audited(forged(attachment, change, source=stored_report(name).read_bytes()))


@pytest.mark.parametrize("name", INPUTS)
def test_an_input_still_loads_and_gives_its_json_but_for_the_corrections(name):
    since = compared(stored_results(name), stored_input(name))
    assert since.unexplained == ()
    assert {correction.id for correction in since.corrections} == REPORTS[name][2]


@pytest.mark.parametrize("name", REPORTS)
def test_a_report_is_sound_or_names_its_corrections(name):
    then, now, corrections = REPORTS[name]
    audit = audit_of(name)
    assert audit.verdict == ("different" if corrections else "sound"), said(audit, "recomputed")
    assert (audit.since.reported_verdict, audit.recomputed_verdict) == (then, now)
    assert {correction.id for correction in audit.since.corrections} == corrections
    assert audit.since.unexplained == ()
    assert audit.pages_confirmed == (None if corrections else "figures")


@pytest.mark.parametrize("name", CORRECTED)
def test_a_corrected_result_names_its_corrections(name):
    held = json.loads(gzip.decompress((FOLDER / "corrected" / f"{name}.json.gz").read_bytes()))
    since = compared(held, FOLDER / "corrected" / f"{name}.yaml")
    assert since.unexplained == ()
    assert {correction.id for correction in since.corrections} == CORRECTED[name]


def test_every_correction_has_a_case():
    cases = [*CORRECTED.values(), *(corrections for _, _, corrections in REPORTS.values())]
    recorded = history_since("0.1.1").changes["0.2.0"]["corrections"]
    assert {entry["id"] for entry in recorded} == set().union(*cases)


def test_a_pass_that_an_added_check_overturns_is_the_last_thing_said(tmp_path):
    done = cli("audit", stored_report("ec4-thin-sheet"), "--trust", SIGNER, "--extract", tmp_path)
    assert done.returncode == 0
    assert "Audit: SOUND" in done.stdout
    assert "Added checks FAIL ec4: minimum_thickness (D1)" in " ".join(done.stdout.split())
    assert done.stdout.splitlines()[-2:] == [
        "The report's own verdict, PASS, does not stand.",
        "Under ec4 the report said PASS; today it is FAIL, because of minimum_thickness (D1).",
    ]


def test_strict_exits_4_on_a_report_that_cannot_be_printed_again_exactly():
    done = cli("audit", stored_report("declared"), "--trust", SIGNER, "--strict")
    assert (done.returncode, "not confirmed exactly" in done.stderr) == (4, True)


def test_the_command_names_a_correction_and_exits_1():
    done = cli("audit", stored_report("sdi-over-reinforced"), "--trust", SIGNER)
    assert done.returncode == 1
    assert "sdi-over-reinforced: The moment of an over-reinforced section" in done.stdout
    assert "No known correction" not in done.stdout
    assert "today it is FAIL, because of flexure (D)" in done.stdout.splitlines()[-1]


def test_the_json_gains_keys_only_at_its_end():
    found = json.loads(cli("audit", stored_report("din-slenderness"), "--trust", SIGNER, "--json").stdout)
    added = ["since", "missing_packages", "document", "pages_confirmed"]
    assert list(found) == ["format", "verdict", "aspects", "recomputed_verdict", *added]
    assert item(found["since"]["added_checks"], "slenderness")["status"] == "fail"
    assert found["since"]["verdict_changes"] == [
        {
            "ruleset": "din-1045-1943",
            "reported": "pass",
            "recomputed": "fail",
            "because": ["slenderness (floor)"],
        }
    ]


def test_a_failing_check_cannot_be_dropped_from_an_old_report():
    def drop(data):
        (result,) = data["results"]
        result["checks"] = [check for check in result["checks"] if check["status"] == "pass"]
        result["verdict"] = "pass"
        data["verdict"] = "pass"

    audit = forged_from("declared", RESULTS, drop)
    assert (audit.verdict, audit.since.corrections) == ("different", ())
    assert "checks[longitudinal_shear D1]: embedded absent" in "\n".join(audit.since.unexplained)


def test_a_false_value_is_not_put_down_to_a_correction_elsewhere():
    audit = forged_from(
        "ec4-synthetic", RESULTS, lambda data: data["results"][0]["fits"][0]["values"]["m"].update(value=200)
    )
    assert [correction.id for correction in audit.since.corrections] == [LONG_SPECIMENS]
    (line,) = audit.since.unexplained
    assert line.startswith("results[ec4].fits[all].values.m.value: embedded 200")


@pytest.mark.parametrize(
    ("attachment", "change"),
    [
        (RESULTS, lambda data: data.update(version=slabcert.__version__)),
        (MANIFEST, lambda data: data["versions"].update(slabcert=slabcert.__version__)),
    ],
)
def test_a_report_must_claim_the_earlier_release_throughout(attachment, change):
    audit = forged_from("ec4-thin-sheet", attachment, change)
    assert (audit.verdict, audit.since) == ("different", None)
    assert "checks[minimum_thickness D1]: embedded absent" in said(audit, "recomputed")


def test_remarked_checks_are_listed():
    assert "sdi-t-cd-2011: flexure: its source was unchecked, and is now secondary" in (
        audit_of("sdi-synthetic").since.remarked
    )


def test_the_note_on_rulesets_is_short_and_keeps_what_the_laboratory_changed():
    notes = audit_of("laboratory-report").aspects["rulesets"].details
    assert len(notes) < 10
    assert "resistance_factor.value: embedded 0.7, in sdi-t-cd-2011 0.75" in "\n".join(notes)


def test_a_changed_number_in_an_old_ruleset_is_still_named():
    def loosen(rulesets):
        rulesets[0]["rules"]["longitudinal_shear"]["numbers"]["resistance_factor"]["value"] = 0.9

    assert "embedded 0.9, installed 0.75" in said(forged_from("sdi-synthetic", RULESETS, loosen), "rulesets")


def test_an_old_report_is_countersigned_only_while_its_verdict_stands(tmp_path):
    countersign(stored_report("sdi-synthetic"), tmp_path / "signed.pdf", reviewer().key)
    assert "Countersigned" in said(slabcert.audit_report(tmp_path / "signed.pdf"), "intact")
    with pytest.raises(
        slabcert.SlabcertError, match=r"says pass under ec4, but checks added .* make it fail"
    ):
        countersign(stored_report("ec4-thin-sheet"), tmp_path / "refused.pdf", reviewer().key)
    assert not (tmp_path / "refused.pdf").exists()
