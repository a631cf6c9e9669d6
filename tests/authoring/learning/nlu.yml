version: "3.1"
nlu:
- intent: play_music
  examples: |
    - play [jazz](genre)
    - play some [rock](genre)
    - play some [blues](genre) music
    - please play [Nina Simone](artist)
    - play something by [Miles Davis](artist)
    - play a song by [Adele](artist)
    - can you play a song by [bob dylan](artist)
    - I want to hear [Kate Bush](artist)
    - I want to hear some [folk](genre)
    - put on some [jazz](genre) by [Chet Baker](artist)
    - put on music by [elton john](artist)
    - could you play [reggae](genre) music
    - play music
    - play [rock](genre) by [Led Zeppelin](artist)
- intent: ask/weather
  examples: |
    - what is the weather in [Paris](city)
    - what's the weather [tomorrow](day)
    - weather in [NYC]{"entity": "city", "value": "New York"}
    - weather in [Oslo](city) [today](day)
    - will it rain [tomorrow](day)
    - will it rain in [london](city) on [monday](day)
    - is it going to snow in [Berlin](city)
    - is it cold in [Madrid](city) [today](day)
    - what is the forecast for [Rome](city)
    - tell me the forecast for [friday](day)
    - how warm is it in [lisbon](city)
    - tell me if it will rain [tonight](day)
- intent: rate book
  examples: |
    - rate this book [five](star-count) stars
    - give this book [3](star-count) stars
    - this book gets [four](star-count) stars
    - this novel gets [2](star-count) stars
    - give [Moby Dick](title) [five](star-count) stars
    - rate [The Hobbit](title) [4](star-count) stars
    - I give [Middlemarch](title) [three](star-count) stars
    - [Bleak House](title) gets [one](star-count) star
    - rate [Jane Eyre](title) a [2](star-count)
    - give the novel [Dracula](title) [1](star-count) star
- intent: order_pizza
  examples: |
    - order a [large](size) pizza
    - I want a [small](size) pizza with [ham](topping)
    - order a pizza with [olives](topping) and [ham](topping)
    - get me a [medium](size) pizza with [onions](topping)
    - can I have a [big](size) pizza
    - a [large](size) pizza with [mushrooms](topping) and [cheese](topping) please
    - I'd like a pizza with [peppers](topping)
    - order a [small](size) pizza please
- intent: greet
  examples: |
    - hello
    - hi
    - hey there
    - good morning
    - hello there
- intent: deny
  examples: |
    - no
    - no thanks
    - nope
    - not really
    - I don't think so
- intent: stop_music
  examples: |
    - stop the music
    - stop
    - pause the song
    - pause the music
    - turn the music off
- intent: out_of_scope
  examples: |
    - who is the president
    - order me a taxi
- synonym: large
  examples: |
    - big
    - huge
- lookup: city
  examples: |
    - Reading
    - Buenos Aires
