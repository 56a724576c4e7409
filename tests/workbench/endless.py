"""Work for the second process that never ends. It stands alone so that the process imports nothing else for it."""


def after_one_answer():
    yield "the reactions"
    while True:
        pass
