"""What Home Assistant says once it has handled an intent. Its handlers have no words of their own."""

from mink_py.integrations.wyoming.house import PLACES, House
from mink_py.integrations.wyoming.places import Order
from mink_py.results.intents import reasons

UNSPOKEN_ANSWER = "I can speak the answer only with Home Assistant 2026.6 or later."
_SMALL_TALK = {
    "HassNevermind": "OK.",
    "HassRespond": "I am Mink. I understand orders for your home, and hear only what is passed on to me.",
}

# Only Home Assistant knows the answers, so these are templates for it to fill.
_STATE = """
    {% for each in (query.matched + query.unmatched)[:8] %}
      {{ each.name }} is
      {{ each.state_with_unit if each.attributes.get('unit_of_measurement') and has_value(each.entity_id)
         else state_translated(each.entity_id) | replace('_', ' ') }}.
    {% else %} I found nothing like that. {% endfor %}
    {% if (query.matched + query.unmatched) | count > 8 %} There are more. {% endif %}"""
_IN_A_STATE = """
    {% set found, total = query.matched | count, (query.matched + query.unmatched) | count %}
    {% if not total %} I found nothing like that.
    {% elif not found %} None of them.
    {% else %} {{ found }} of {{ total }}:
      {{ query.matched[:8] | map(attribute='name') | join(', ') }}{{ ', and more' if found > 8 else '' }}.
    {% endif %}"""
_TEMPLATES = {
    "HassGetState": _STATE,
    "HassClimateGetTemperature": """
        {% set degrees = state.attributes.get('current_temperature') if state.domain == 'climate'
           else state.state %}
        {% if is_number(degrees) %} It is {{ degrees }} degrees.
        {% else %} {{ state.name }} gives no temperature. {% endif %}""",
    "HassGetWeather": """
        The weather is {{ state_translated(state.entity_id) | lower }}
        {%- if is_number(state.attributes.get('temperature')) -%}
          , at {{ state.attributes.temperature }} degrees
        {%- endif %}.""",
    "HassGetCurrentTime": "It is {{ slots.time.strftime('%I:%M %p').lstrip('0') }}.",
    "HassGetCurrentDate": "It is {{ slots.date.strftime('%A, %B') }} {{ slots.date.day }}.",
    "HassTimerStatus": """
        {% for timer in slots.timers %}
          The {{ timer.name }} timer {{ 'has' if timer.is_active else 'is paused with' }}
          {% for unit in ('hour', 'minute', 'second') if timer[unit ~ 's_left'] %}
            {{ timer[unit ~ 's_left'] }} {{ unit }}{{ '' if timer[unit ~ 's_left'] == 1 else 's' }}
          {% else %} no time {% endfor %} left.
        {% else %} There are no timers. {% endfor %}""",
    "HassShoppingListCompleteItem": "{{ 'Done.' if slots.completed_items else 'That is not on the list.' }}",
}


def response_to(order: Order, house: House, *, fills_templates: bool) -> str:
    intent, slots = order["name"], order["slots"]
    if fills_templates and intent in _TEMPLATES:
        is_count = intent == "HassGetState" and "state" in slots and "name" not in slots
        return " ".join((_IN_A_STATE if is_count else _TEMPLATES[intent]).split())
    if order.get("query"):
        return UNSPOKEN_ANSWER if intent in _TEMPLATES else _SMALL_TALK.get(intent, "")
    # Naming the thing lets the speaker notice a name that was misheard.
    things = [house.spoken(slots[slot], slot) for slot in ("name", *PLACES) if slot in slots]
    return inert(f"OK: {', '.join(things)}." if things else "OK.")


def reason_for(order: Order, house: House) -> str:
    """Why it is withheld, or what to ask."""
    names = [house.spoken(each, "name", *PLACES) for each in order.get("candidates", ())]
    is_by_id = names != list(map(str, order.get("candidates", ())))
    return reasons.ambiguous(names).detail if is_by_id else order["detail"]


def inert(text: str) -> str:
    """Home Assistant would run a name or a quoted word with braces in it as a template."""
    return text.replace("{", "").replace("}", "")
