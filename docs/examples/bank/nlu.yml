version: "3.1"

nlu:
- intent: greet
  examples: |
    - hello
    - hi
    - hey
    - hello there
    - hi there
    - hey there
    - good morning
    - good afternoon
    - good evening
    - morning

- intent: check_balance
  examples: |
    - what's my balance
    - check my balance
    - balance please
    - how much money do I have
    - how much is in my [savings](account) account
    - how much do I have in [checking](account)
    - show me the balance of my [checking](account) account
    - check my [credit card]{"entity": "account", "value": "credit"} balance
    - what is the balance on [savings](account)
    - tell me my [current account](account:checking) balance

- intent: transfer_money
  examples: |
    - send [50](amount) dollars to [Anna](recipient)
    - transfer $[100](amount) to [Bob](recipient)
    - pay [Maria Lopez](recipient) [20](amount) dollars
    - can you send [Tom](recipient) [75](amount) dollars
    - I'd like to send [fifteen](amount) dollars to [my sister](recipient)
    - please wire [500](amount) dollars to [John Smith](recipient)
    - send money to [Kate](recipient)
    - transfer [30](amount) dollars to [Omar](recipient)
    - I want to transfer money
    - make a transfer

- intent: unsubscribe
  examples: |
    - don't send me emails
    - do not email me
    - stop sending me emails
    - stop emailing me
    - I don't want the newsletter
    - unsubscribe me
    - unsubscribe me from the newsletter
    - no more emails please
    - take me off the mailing list
    - remove me from your mailing list

- synonym: savings
  examples: |
    - rainy day fund

- lookup: recipient
  examples: |
    - Priya
    - Will
