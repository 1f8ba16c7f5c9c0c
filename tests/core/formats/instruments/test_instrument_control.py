import pytest


@pytest.mark.parametrize("dummy", ["N 0,E 0", "N 2010,E 1000"])
def test_a_dummy_station_is_not_control(survey, rw5, dummy):
    book = rw5(f"SP,PNA,{dummy}", *map(survey.stored, "BCD"), *survey.round("A", "BCD"))
    assert book.points.keys() == book.fixed == {"B", "C", "D"}
    assert book.found["placeholder-coordinates"].points == ("A",)


def test_two_that_contradict_each_other_both_go(survey, rw5):
    assert not rw5(survey.stored("A"), "SP,PNB,N 5,E 5", survey.shot("A", "B")).points


def test_a_dummy_is_found_across_new_points(survey, rw5):
    shots = [survey.shot("A", "B"), survey.shot("B", "C", name="X"), *survey.round("C", "D")]
    book = rw5("SP,PNA,N 0,E 90000", survey.stored("C"), survey.stored("D"), *shots, "SS,OPX,FPC,AR0,ZE90,SD50")
    assert book.fixed == {"C", "D"}


def test_a_small_error_of_control_is_left_to_the_adjustment(survey, rw5):
    assert rw5(survey.stored("A"), "SP,PNB,N 2050.4,E 1120", survey.shot("A", "B")).fixed == {"A", "B"}


def test_coordinates_stored_after_the_measurement_are_not_control(survey, rw5):
    book = rw5(survey.stored("A"), survey.shot("A", "B"), survey.stored("B"), survey.stored("C"))
    assert (book.fixed, set(book.points)) == ({"A"}, {"A", "B", "C"})


def test_control_stored_during_the_work_is_pointed_out(survey, rw5):
    book = rw5(survey.shot("A", "B"), survey.stored("C"), survey.shot("A", "C"))
    assert (book.fixed, book.warnings) == ({"C"}, {"control-stored-late"})


def test_two_values_for_one_name_are_not_control(survey, rw5):
    book = rw5("SP,PNA,N 2000.05,E 1000", survey.stored("A"), survey.shot("A", "B"))
    assert book.points == {"A": ("free", 1000, 2000, 50)}
    assert book.warnings == {"coordinates-differ"}


@pytest.mark.parametrize(("control", "azimuths"), [("A", [20.5, None]), ("AB", [None, None]), ("AC", [None, None])])
def test_a_backsight_azimuth_is_used_only_if_needed(survey, rw5, control, azimuths):
    book = rw5(*map(survey.stored, control), "BK,OPA,BPB,BS20.3000,BC0", *survey.round("A", "BC"))
    assert [row["azimuth"] for row in book.rows] == azimuths


def test_a_traverse_closed_on_another_name_is_pointed_out(survey, rw5):
    book = rw5(survey.stored("A"), survey.shot("B", "A", name="CK"), "OC,OPCK,N 2000.01,E 1000")
    assert book.found["same-mark"].points == ("CK", "A")
