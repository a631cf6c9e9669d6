"""Classes of English words that decide who did what to whom. Verbs and nouns are listed by lemma."""


def _listed(words: str) -> frozenset[str]:
    return frozenset(words.split())


# "give HER a book"
DITRANSITIVES = _listed(
    """allocate allow ask assign award bake bequeath book bring build buy charge cook cost deny do draw
    e-mail email fax feed fetch find fix forward get give grant guarantee hand issue lease leave lend loan
    mail make offer order owe pass pay play post pour prescribe promise quote read refund refuse rent return
    save sell send serve ship show sing slip spare teach tell text throw toss wire wish write"""
)
# These seldom do without both of their objects, so one that is missing is a gap.
GIVING_VERBS = _listed(
    """assign award bring email fax feed forward give grant hand lease lend loan mail offer owe pass pay
    post promise rent return sell send serve ship show slip teach tell throw toss wire"""
)
# The object of one of these, beside a clause, is the one who is addressed: "tell HER to go".
ADDRESSING_VERBS = _listed("advise ask assure inform notify promise remind show teach tell warn")
# These seldom have an object, so they share none, and have no passive.
INTRANSITIVES = _listed(
    """agree apologize appear arrive bark be become behave belong breathe come complain cough cry dance die
    disappear emerge exist fall frown gasp giggle go happen hesitate hurry jog jump kneel laugh lie listen
    live look nap occur pause relax remain reply respond rest rise run scream seem shout sit sleep smile
    sneeze snore speak stand stay stop swim talk travel try turn vanish wait wake walk work"""
)
# These take a clause: "she SAID that it rained".
REPORTING_VERBS = _listed(
    """add admire admit agree announce appreciate argue assume believe bet claim complain conclude confess
    confirm decide declare deny discover doubt dream expect explain fear feel figure find forget guess hate
    hear hope imagine insist know learn like love mean mention note notice predict prefer pretend promise
    prove read realise realize recall reckon regret remember reply report respect reveal say see show state
    suggest support suppose suspect swear tell think tolerate understand value warn wish wonder worry
    write"""
)
# After one of these, a clause with a subject is what is thought, and never an aside: "I HOPE it helps".
THINKING_WORDS = _listed(
    "afraid assume believe bet doubt glad guess hope realise realize suppose sure suspect think wish"
)
SAYING_VERBS = _listed(
    """add announce answer ask beg cry explain growl hiss insist mutter order plead reply report say scream
    shout sigh snap tell urge warn whisper write yell"""
)
# "it LOOKS like it rained"
SEEMING_VERBS = _listed("appear feel look seem sound")
# "she REFUSED to go"
SUBJECT_CONTROL_VERBS = _listed(
    """afford agree aim appear attempt begin bother cease choose claim continue dare decide decline deserve
    expect fail forget help hesitate hope intend learn manage neglect offer plan pledge prefer pretend
    promise refuse seek seem start tend threaten try vow want wish
    aspire itch long strive struggle yearn"""
)
# "ALLOW her to go"
OBJECT_CONTROL_VERBS = ADDRESSING_VERBS | _listed(
    """allow authorise authorize beg cause challenge command compel convince direct enable encourage expect
    forbid force help inspire instruct invite lead oblige order permit persuade pressure prompt require
    schedule tempt train trust urge"""
)
# An infinitive after one of these says why: "I CALLED to check".
ERRAND_VERBS = _listed("call meet pay return stop travel vote wait work")
# "STOP using it"
GERUND_VERBS = _listed(
    """avoid begin consider continue enjoy finish hate imagine keep like love mind miss prefer quit recommend
    regret remember risk start stop suggest try"""
)
# The subject of one of these is its infinitive's object: "the box is EASY to open".
TOUGH_ADJECTIVES = _listed(
    """awkward cheap convenient dangerous difficult easy expensive fun hard impossible nice pleasant safe
    simple tough tricky"""
)
# With no subject, the speaker says these of themself: "HOPE it helps", "don't KNOW".
SPEAKER_VERBS = _listed("appreciate bet care guess hope know like love miss need understand want wish")
# A clause after one of these says what it is, and lacks nothing: "the FACT that she lied", "a PLAN to go".
CONTENT_NOUNS = _listed(
    """ability agreement announcement argument assumption attempt authority belief chance claim concern
    conclusion decision desire doubt duty effort evidence fact failure fear feeling freedom hope idea
    impression indication intention knowledge need news notion obligation opinion opportunity option order
    permission plan possibility power pressure promise proof proposal reason report request right risk rumor
    rumour sense sign statement suggestion theory thought time view way willingness wish
    alternative appointment bid campaign capacity choice commitment courage excuse incentive inability
    invitation meeting method mission motion move offer potential refusal requirement responsibility scheme
    strategy tendency urge"""
)
# After such a noun, these need no object: "the news that we WON".
OUTCOME_VERBS = _listed("cheat escape fail lose quit resign retire succeed survive win")
PERSONAL_PRONOUNS = _listed("i me you he him she her we us they them")
# Who is likelier to be given something than to be given away.
PEOPLE = _listed(
    """aunt baby boss boy brother cat child client colleague cousin customer dad daughter doctor dog driver
    family farmer father friend girl guest guy host husband kid king lady lawyer man manager mom mother mum
    neighbor neighbour nurse parent patient people person queen sister son student teacher team uncle user
    visitor wife woman worker"""
)

# A verb's particles, where a parser may see a preposition or an adverb.
PARTICLES = {
    verb: _listed(particles)
    for verbs, particles in {
        "switch turn power shut": "on off up down",
        "pick clean tidy lock set wake hang heat warm open pack lift pull": "up",
        "put": "away back down off on out up",
        "take": "away back off out",
        "throw give": "away back out up",
        "write slow": "down",
        "plug": "in",
        "hand": "back in out over",
        "fill": "in out up",
        "try": "on out",
        "print": "out",
    }.items()
    for verb in verbs.split()
}
DIRECTIONS = _listed("left right north south east west clockwise anticlockwise counterclockwise forward")
MOTION_VERBS = _listed("bear drive fly go head look move rotate run steer step swerve turn veer walk")
# These are nouns too, but at the head of an utterance and before "to" or a direction they are verbs.
VERBS_WITH_A_GOAL = MOTION_VERBS | _listed(
    """advance back change connect convert crawl creep default downgrade dock edge export hover inch jump
    land listen log march migrate navigate pan pivot point print proceed progress redirect reply report reset
    resort retreat return reverse revert rewind roll route sail scroll seek shift skip slide speed
    subscribe swap switch sync tilt toggle transfer travel tune update upgrade upload zoom"""
)
VERBS_WITH_A_TITLE = _listed("play watch stream queue sing read google")
CONTACTING_VERBS = _listed("call email fax message phone text")
TIME_NOUNS = _listed("today tomorrow tonight yesterday")
# These need an object, so before a noun their particle is no preposition: "SWITCH on the oven".
PHRASAL_VERBS = _listed("fill hand pick plug power print shut switch try turn")
# These are as often said alone, so they take no share in the next verb's object: "EAT and watch the film".
OBJECT_DROPPING_VERBS = _listed(
    """begin call continue drink drive eat finish help hold leave move play reach relax return ring sing
    smoke start study think win"""
)
# A passive of one of these keeps a noun phrase: "it's CALLED a mink".
NAMING_VERBS = _listed("call consider deem entitle label name nickname rate title")
# A phrase with "to" belongs to one of these, even where a verb lacks a recipient: "the WAY to the station".
GOAL_WORDS = _listed(
    """access add addition alternative answer approach attach belong carry change come connect deliver door
    entrance guide happen introduction key lead link listen path refer reference relate reply response right
    road route solution speak take talk ticket trip visit way"""
)
# A phrase with "by" names the maker of one of these.
WORKS = _listed("album article book film movie novel painting paper play poem report song story study")

# With "'s", these are perfect and not passive: "he's LEFT".
PERFECT_FORMS = {"been": "be", "got": "get", "gotten": "get", "left": "leave"}
NOUNS_LIKE_PASTS = _listed("bit led saw spoke stole thought")
NOT_PASTS = _listed(
    "alfred flatbed hatred hundred infrared jared mohamed mohammed naked sacred seabed watershed wicked"
)
NEVER_ORDERED = _listed("appreciate hope need want")
# These are added to a clause that is whole without them: "it's the door I THINK".
PARENTHETICAL_VERBS = _listed("be believe bet do guess hope know mean promise reckon say suppose swear think")
TIME_UNITS = _listed(
    """afternoon bit day evening hour lot minute moment month morning night second time way week weekend
    while year"""
)
NEVER_TRANSITIVE = _listed("arrive be come die exist go happen occur rain seem snow")
