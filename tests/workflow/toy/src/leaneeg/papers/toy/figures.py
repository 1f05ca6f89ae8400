from leaneeg.reporting import style


def fig1_squares(table):
    figure, axes = style.new_figure()
    axes.plot(table["number"], table["square"])
    return figure
