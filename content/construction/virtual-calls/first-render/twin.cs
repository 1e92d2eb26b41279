#:property PublishAot=false

new Inbox().Receive();

abstract class Widget
{
    protected Widget() => Redraw();

    protected void Redraw() => Console.WriteLine(Render());

    protected abstract string Render();
}

class Inbox : Widget
{
    private int unread = 3;

    public void Receive()
    {
        unread++;
        Redraw();
    }

    protected override string Render() => $"Inbox ({unread})";
}
