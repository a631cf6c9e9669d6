nlu:
- intent: fly
  examples: |
    - book a flight from [London]{"entity": "city", "role": "from"} to [Paris]{"entity": "city", "role": "to"}
    - I want to fly to [Berlin]{"entity": "city", "role": "to"} [tomorrow](day)
    - find me a [business](cabin) flight to [Rome]{"entity": "city", "role": "to"} on [Friday](day)
    - fly from [Oslo]{"entity": "city", "role": "from"} [next monday](day)
    - I'd like to book a flight
    - book an [economy](cabin) ticket to [Lisbon]{"entity": "city", "role": "to"}
- intent: cancel
  examples: |
    - cancel my booking
    - cancel booking [AB1234](code)
    - please cancel reservation [XK9921](code)
    - I need to cancel my trip
- intent: define
  examples: |
    - define irony
    - please define sloth
    - define the word candid
    - give me a definition of entropy
    - can you define hubris
- intent: affirm
  examples: |
    - yes
    - of course
    - correct
- intent: part
  examples: |
    - bye
    - goodbye
    - see you later
- intent: gloom
  examples: |
    - I am sad
    - I am disappointed
    - so sad
    - unhappy
- intent: shuffle
  examples: |
    - shuffle my [road trip](list) playlist
    - shuffle the [party](list) playlist
    - please shuffle my [quiet nights](list) playlist
