"""All that may be said around an order. Any other word withholds it. `phrasings` explains the rows."""

from enum import Enum, auto

from mink_py.parsing.aside.vocabulary import word_set
from mink_py.parsing.speech.openings import WAKE_WORDS
from mink_py.semantics.intents.phrasings import phrasings
from mink_py.semantics.intents.remarks import COMPLAINT_ROWS


class Function(Enum):
    """What a phrase does to the order that follows it."""

    HARMLESS = auto()
    REMARK = auto()  # harmless too, but a clause of its own: "it's dark in here", "thank you"
    PREFACE = auto()  # harmless before the first order; later, it may take one back
    CLOSING = auto()  # "…, will you"
    NAME = auto()  # of a listener, but also of a thing
    PAUSE = auto()
    SEQUENCE = auto()  # it joins, but only before an order: not in "play next"
    JOIN = auto()
    BREAK = auto()  # it joins, and ends the reach of a negation
    REQUEST = auto()
    WISH = auto()  # a request in which the speaker is the subject
    ASK = auto()  # only before a query
    HELP = auto()  # it adds nothing to the verb that follows
    FORBID = auto()
    EXCLUDE = auto()  # it forbids, though it is attached to another order
    UNKNOWN = auto()


_MODAL = "can|could|would|will"
_I_WOULD = "i_'d|i_would|we_'d|we_would"
_ROWS = {
    Function.HARMLESS: """
        please|pls|plz|kindly|thanks|cheers|okay|ok|alright|hey|oh|um|uh|yes|yeah
        thanks very_much|so_much|a_lot?
        right|just? now
        immediately|quickly|real_quick|asap|right_away|straight_away|at_once
        for me|us
        again|also|too|as_well|possibly|simply
        if you can|could|would|will|please|do_n't_mind|would_n't_mind|do_not_mind
        if possible
        do me a favor|favour and?
        the|that|those|this|these|my? damn|damned|darn|goddamn|bloody|freaking|fucking
    """,
    Function.REMARK: f"""
        thank you very_much|so_much?
        good morning|afternoon|evening|night
        {COMPLAINT_ROWS}
    """,
    Function.PREFACE: """
        hi|hello|quick|so|well|actually|anyway|sorry|listen|look|excuse_me|all_right|right_,|no_,|wait_,|i_mean|i_meant
    """,
    Function.CLOSING: f"{_MODAL}|wo_n't you",
    Function.PAUSE: ",|-|--|–|—|...|…",
    Function.NAME: "|".join(sorted(WAKE_WORDS)),
    Function.JOIN: "and|&|then",
    Function.SEQUENCE: """
        first|next|finally|plus
        and|,|then|. afterwards|after_that
    """,
    Function.BREAK: ".|!|!!|!!!|;|but|instead|just",
    Function.REQUEST: f"""
        {_MODAL} you|u|ya|we
        shall_we|may_you
        would|will you be able to
        would you be so? kind|good as|enough to
        would_you|do_you? mind
        i wish you would
        {_I_WOULD} appreciate it? if you could|would
        do you think you can|could
        is_there? any chance you can|could
        would it be possible for_you? to
        i wonder|wondered|was_wondering|am_wondering|'m_wondering if|whether you can|could|would
        it would|'d be great|nice|good if you could|would
        i|we really|just? want|need you to
        {_I_WOULD} really|just? like|love you to
        why do_n't you|we
        why not
        how about you?
        hurry up? and
        would_you|will_you? be a_dear|a_pal|kind|so_kind and
        it_'s|it_is time to
        let 's|us
        lets
        do n't|not forget to
        never forget to
    """,
    Function.WISH: f"""
        i|we really|just? want|need
        i|we really|just? want to
        {_I_WOULD} really|just? like to?
        can|could|may i|we please? have|get
    """,
    Function.ASK: f"""
        tell|show me|us if|whether?
        let me|us know if|whether?
        do you know if|whether?
        check|see if|whether
        i_want|i_need|{_I_WOULD.replace("|", "_like|")}_like to know if|whether?
    """,
    Function.HELP: """
        do
        go|come and?
        go ahead|on ,? and?
        try to|and?
        make|be sure to|and|you|that_you
        remember to
        start|begin|continue to?
        keep on?
    """,
    Function.FORBID: f"""
        do n't|not|nt you? ever|dare|try_to?
        dont|never|not|nor|neither
        not|never to
        you must|should|ca|can|may|need n't|not
        there_'s|there_is? no need for_you? to
        you do n't|not need|have to
        i|we do_n't|do_not want|need you? to?
        {_I_WOULD} rather|prefer you did_n't|not?
        stop|quit|cease|avoid|refrain_from|no_more
    """,
    Function.EXCLUDE: "instead_of|rather_than",
}


PHRASES = {phrase: function for function, rows in _ROWS.items() for phrase in phrasings(rows)}
# After one of these, a request's verb ends in -ing.
BEFORE_GERUND = word_set("mind about try start begin continue keep on")
# A domain may well have these as orders, and they are others only before a verb in -ing.
ONLY_BEFORE_GERUND = word_set("stop quit cease avoid start begin continue keep")

# A slot for any phrase may end in one of these, which is no part of its value.
COURTESIES = phrasings("please|thanks|thank_you|now|right_now|again|too|for_me|for_us")

# The lists below release nothing. They choose the reason, and find what a slot for any phrase has swallowed.
NEGATORS = word_set(
    "no not n't nt dont never nor neither none nothing nobody nowhere without cannot stop quit cease avoid"
)
RETRACTIONS = word_set(
    "no nope nah not n't dont never nevermind cancel kidding joking sorry wait oops abort halt"
)
CONDITIONS = word_set(
    """
    if when whenever unless once after before until till til while whilst provided providing assuming suppose
    supposing depending otherwise during
    """
)
CONDITION_PAIRS = frozenset(
    tuple(pair.split("_"))
    for pair in word_set(
        "in_case as_soon as_long so_long every_time each_time next_time should_it should_you"
    )
)
EXCEPTIONS = word_set("except excepting excluding but apart besides instead rather than unlike only minus")
HEDGES = word_set("maybe perhaps")
CHOICES = word_set("or either")
REPORTING = word_set(
    "say says said saying tells told asks asked shouted yelled wrote replied whispered means meant thinks"
)
QUOTES = word_set("\" ' “ ” ‘ ’ « » `` ''")
# Each of these puts an order at another time by itself.
TIMES = word_set(
    """
    tomorrow tonight today yesterday later soon sometime someday eventually yet daily hourly weekly nightly
    overnight always noon midnight o'clock pm p.m. a.m. monday tuesday wednesday thursday friday saturday
    sunday mondays tuesdays wednesdays thursdays fridays saturdays sundays
    """
)
# These do so after one of `BEFORE_A_TIME`: "in the morning", but "the morning paper".
PERIODS = word_set(
    """
    second seconds sec secs minute minutes min mins hour hours day days week weeks weekend weekends weekdays
    month months year years morning mornings afternoon evening evenings night nights moment while bit time
    dawn dusk sunrise sunset bedtime breakfast lunch dinner christmas january february march april may june
    july august september october november december spring summer autumn winter future
    signal mark command cue order request word arrival
    """
)
BEFORE_A_TIME = word_set("in at on by for over upon around within this next every each last")
