"""Searches share their evaluations, and each is run again until it has all that it asked for."""

from checker.answers.edits import Edit
from checker.answers.neighbourhood import Neighbourhoods
from checker.answers.sizing.checked_design import CheckedDesign
from checker.answers.sizing.parts import is_on_wires
from checker.answers.sizing.trial_queue import TrialQueue
from tests.support.lines import pack, project_from, worked_line


def queue_and_evaluations():
    """A queue on the worked line, and a list that gains an item for each later evaluation."""
    evaluations = []
    project = project_from(worked_line())
    checked = CheckedDesign(project, [pack("retie")], lambda: evaluations.append(None))
    return TrialQueue(checked, is_on_wires, Neighbourhoods.own_reach), evaluations


def set_at_depth(queue, structure_id, embedment_m):
    structure = queue.checked.neighbourhoods.structures[structure_id]
    return Edit((structure.model_copy(update={"embedment_m": embedment_m}),))


def test_the_edits_of_all_searches_are_tried_in_one_evaluation():
    queue, evaluations = queue_and_evaluations()

    def search_for_depth(structure_id):
        def search():
            for embedment_m in (1.0, 1.5, 1.8, 2.2):
                edit = set_at_depth(queue, structure_id, embedment_m)
                failures = queue.failures_with(edit)
                if failures and all(failure.rule != "pole.embedment" for failure in failures):
                    return edit
            return Edit()

        return search

    answers = queue.run({name: search_for_depth(name) for name in ("P1", "P2")})
    # RETIE asks for a tenth of the pole's 12 m, and 0.6 m more.
    depths_m = {name: edit.structures[0].embedment_m for name, edit in answers.items()}
    assert depths_m == {"P1": 1.8, "P2": 1.8}
    assert len(evaluations) == 1


def test_a_search_that_waits_for_one_trial_to_choose_the_next_takes_a_round_for_each():
    queue, evaluations = queue_and_evaluations()
    edits = [set_at_depth(queue, "P2", embedment_m) for embedment_m in (1.9, 2.0, 2.1)]

    def search():
        for edit in edits:
            if queue.failures_with(edit) is None:
                return Edit()
        return edits[-1]

    assert queue.run({"P2": search}) == {"P2": edits[-1]}
    assert len(evaluations) == 3
