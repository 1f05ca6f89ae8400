"""What a method of each kind can see, and what is said when it is wrong."""

from pathlib import Path

import numpy as np
import pytest
from numpy.testing import assert_allclose, assert_array_equal
from sklearn.ensemble import RandomForestClassifier
from sklearn.linear_model import LogisticRegression, Ridge
from sklearn.pipeline import make_pipeline
from sklearn.preprocessing import FunctionTransformer

from leaneeg.methods.calling import Code, MethodError
from leaneeg.methods.classify import Classifier
from leaneeg.methods.quantise import quantised
from leaneeg.methods.recover import Recovery
from leaneeg.methods.table import Method

SIGNAL = np.sin(np.arange(40.0)).reshape(2, 20)
MASK = np.arange(40).reshape(2, 20) % 3 > 0


def recovered(target="my.py:f", **options):
    code = Code(Method("mine", "recover", target, options))
    return Recovery(code, {"sfreq": 100, "rng": np.random.default_rng(0)})(SIGNAL, MASK)


@pytest.mark.parametrize(
    ("body", "said"),
    [
        ("return 1 / 0", "my.py, line 4: ZeroDivisionError: division by zero"),
        ("return np.linalg.inv(samples)", "my.py, line 4: LinAlgError"),
        ("return helper.fail()", "helper.py, line 2: KeyError: 'deep'"),
        ("raise SystemExit(0)", "my.py, line 4: SystemExit"),
        ("import no_such_thing", "my.py, line 4: ModuleNotFoundError.*Install it"),
        ("import broken", "broken.py, line 2: SyntaxError"),
        ("raise ValueError('long\\n' * 999)", "my.py, line 4: ValueError: long long"),
        ("return samples.T", r"my.py, line 3: it returned the shape \(20, 2\). .* \(2, 20\)"),
        ("return 0.0", r"my.py, line 3: it returned the shape \(\)"),
        ("return samples", "my.py, line 3: it returned NaN"),
        ("return np.ma.masked_invalid(samples)", "it returned NaN"),
        ("return np.full(mask.shape, np.inf)", "it returned infinite values"),
        ("return mask * 1j", "of no real numbers"),
        ("return [[1, 2], [3]]", "a list of no real numbers"),
        ("pass", "my.py, line 3: it returned nothing"),
    ],
)
def test_a_fault_is_told_in_a_line_by_its_place_in_the_users_file(body, said, write):
    write("helper.py", "def fail():\n    raise KeyError('deep')\n")
    write("broken.py", "\n".join(["x = 1", "def ("]))
    write("my.py", f"import numpy as np\nimport helper\ndef f(samples, mask):\n    {body}\n")
    with pytest.raises(MethodError, match=said) as caught:
        recovered()
    assert "\n" not in str(caught.value) and len(str(caught.value)) < 400
    assert not list(Path().rglob("*.pyc"))


@pytest.mark.parametrize(
    "source",
    [
        "def f(x, m, sfreq, mu): return m * 0 + sfreq + mu",
        "def f(x, m, *, options, sfreq): return m * 0 + sfreq + options['mu']",
        "def f(x, m, **rest): return m * 0 + 100 + sum(rest.values())",
        "class f:\n def __init__(s, mu): s.mu = mu\n"
        " def __call__(s, x, m, sfreq): return m * 0 + sfreq + s.mu",
    ],
)
def test_anything_may_ask_by_name_for_the_rate_and_its_options(source, write):
    write("my.py", source)
    assert_array_equal(recovered(mu=5), np.where(MASK, SIGNAL, 105))


@pytest.mark.parametrize(
    ("source", "options", "said"),
    [
        ("def f(x, m, sfrq): pass", {}, "asks for 'sfrq'.*Did you mean 'sfreq'"),
        ("def f(x, m, mu=1): return m", {"nu": 2}, "line 1: it has no parameter 'nu'"),
        ("def f(x): pass", {}, "line 1: TypeError"),
        ("class f: pass", {}, "line 1: it gives a f, which has no __call__"),
        ("f = 3", {}, "my.py:f: it is no function or class"),
    ],
)
def test_a_method_of_the_wrong_form_is_told_what_to_change(source, options, said, write):
    write("my.py", source)
    with pytest.raises(MethodError, match=said):
        recovered(**options)


@pytest.mark.parametrize(
    "target", ["lab/tools/fill.py:f", "lab.tools.fill:f", "a b/my-fill.py:f", "signal.py:f"]
)
def test_files_packages_and_awkward_names_are_all_imported(target, write):
    fill = "def f(x, m): return m * 0 + LEVEL\n"
    write("lab/__init__.py", ""), write("lab/tools/__init__.py", "")
    write("lab/level.py", "LEVEL = 4"), write("a b/beside.py", "LEVEL = 4")
    write("lab/tools/fill.py", "from ..level import LEVEL\n" + fill)
    write("a b/my-fill.py", "from beside import LEVEL\n" + fill)
    write("signal.py", "from signal import SIGILL as LEVEL\n" + fill)
    assert_array_equal(recovered(target), np.where(MASK, SIGNAL, 4))


def through(write, encode, decode="return codes", bits=2):
    write(
        "my.py",
        f"""
        class Q:
            def __init__(self, training, bits): pass
            def encode(self, signal):
                {encode}
            def decode(self, codes):
                {decode}
        """,
    )
    runs = [SIGNAL, -SIGNAL]
    return quantised(Code(Method("Q", "quantise", "my.py:Q")), runs, SIGNAL, bits, {})


@pytest.mark.parametrize(
    ("encode", "decode", "said"),
    [
        ("return 4 * (signal > 0)", "pass", "line 3: its codes run from 0 to 4.*from 0 to 3"),
        ("return (signal > 0) - 1", "pass", "line 3: its codes run from -1 to 0"),
        ("return signal + 1", "pass", "line 3: its codes are not all integers"),
        ("return [signal > 0] * 2", "pass", r"line 3: it returned the shape \(2, 2, 20\)"),
        ("return signal > 0", "return codes[0]", "line 5: it returned the shape"),
        ("self.kept = signal; return signal > 0", "return self.kept", "line 6: AttributeError"),
    ],
)
def test_a_quantiser_cannot_pass_more_than_its_bits(encode, decode, said, write):
    with pytest.raises(MethodError, match=said):
        through(write, encode, decode)


def test_a_signal_that_is_kept_in_the_class_does_not_reach_its_own_decoding(write):
    first, _ = through(write, "Q.kept = signal; return signal > 0", "return Q.kept", bits=1)
    assert not np.allclose(first, SIGNAL)


def test_an_encoder_may_change_its_input_and_give_booleans(write):
    before = SIGNAL.copy()
    first, second = through(write, "signal *= -1; return signal < 0", "return 2 * codes - 1", 1)
    assert_array_equal(SIGNAL, before)
    assert_array_equal([first, second], np.where([SIGNAL > 0, SIGNAL < 0], 1, -1))


@pytest.mark.parametrize(
    "model", [LogisticRegression(), RandomForestClassifier(5, random_state=0), Ridge()], ids=repr
)
def test_any_estimator_gives_bounded_scores_that_rise_with_a_target(model, rng):
    is_target = np.arange(200) % 4 == 0
    epochs = rng.standard_normal((200, 2, 5)) + 3 * is_target[:, None, None]
    flat = FunctionTransformer(lambda x: x.reshape(len(x), -1))
    code = Code(Method("m", "classify", "my.py:m"), lambda: make_pipeline(flat, model))
    scores = Classifier(code, {}, epochs[:100], is_target[:100]).scores(epochs[100:])
    assert scores[is_target[100:]].min() > scores[~is_target[100:]].max()
    assert np.abs(scores).max() < 30


def test_probabilities_become_log_odds():
    class Fixed:
        def fit(self, epochs, labels):
            pass

        def predict_proba(self, epochs):
            return [[0.2, 0.8], [0.5, 0.5]]

    code = Code(Method("m", "classify", "my.py:m"), Fixed)
    scores = Classifier(code, {}, SIGNAL, MASK[:, 0]).scores(SIGNAL)
    assert_allclose(scores, [np.log(4), 0], atol=0.01)


def test_a_librarys_complaint_is_laid_at_the_users_function(write):
    write("my.py", "from sklearn.svm import SVC\n\ndef svm():\n    return SVC()\n")
    with pytest.raises(MethodError, match=r"my.py, line 3: ValueError: Found array with dim 3"):
        Classifier(Code(Method("m", "classify", "my.py:svm")), {}, SIGNAL[..., None], MASK[:, 0])
