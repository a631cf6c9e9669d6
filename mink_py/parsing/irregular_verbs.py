"""The forms of verbs that no ending explains, with their lemmas."""


def _paired(pairs: str) -> dict[str, str]:
    return dict(pair.split(":") for pair in pairs.split())


# Common past tenses. One of these is a verb, whatever it was tagged.
IRREGULAR_PASTS = _paired(
    """ate:eat began:begin bent:bend bit:bite blew:blow bought:buy broke:break brought:bring built:build
    caught:catch chose:choose drank:drink drew:draw drove:drive dug:dig fed:feed flew:fly forgot:forget
    fought:fight found:find froze:freeze gave:give grew:grow heard:hear held:hold hid:hide hung:hang
    kept:keep knew:know led:lead lent:lend lost:lose made:make meant:mean met:meet paid:pay ran:run
    rang:ring rode:ride said:say sang:sing sank:sink sat:sit saw:see sent:send shook:shake slept:sleep
    slid:slide sold:sell spent:spend split:split spoke:speak stole:steal stood:stand swam:swim
    swept:sweep taught:teach thought:think threw:throw told:tell took:take tore:tear woke:wake wore:wear
    wrote:write"""
)
# With the rarer ones, the participles, and those that are also nouns or adjectives.
IRREGULAR_FORMS = IRREGULAR_PASTS | _paired(
    """arose:arise awoke:awake beaten:beat bitten:bite bled:bleed blown:blow bound:bind bred:breed burnt:burn
    clung:cling crept:creep dealt:deal dreamt:dream drunk:drink fled:flee flown:fly flung:fling forbade:forbid
    forbidden:forbid forgave:forgive forgiven:forgive frozen:freeze ground:grind hidden:hide knelt:kneel
    leapt:leap lit:light mown:mow ridden:ride rung:ring sewn:sew shaken:shake shed:shed shone:shine
    shrank:shrink shrunk:shrink slung:sling sought:seek sown:sow spat:spit sped:speed spilt:spill
    sprang:spring sprung:spring spun:spin stank:stink strode:stride stung:sting sung:sing sunk:sink
    swore:swear sworn:swear swum:swim swung:swing torn:tear wed:wed wept:weep woken:wake wound:wind
    won:win wove:weave woven:weave wrung:wring
    died:die lied:lie tied:tie vied:vie"""
)
