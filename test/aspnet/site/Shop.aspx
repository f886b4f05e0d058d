<%@ Page Language="C#" %>
<!DOCTYPE html>
<script runat="server">
  void Page_Load(object sender, EventArgs e)
  {
    if (Request.QueryString["script"] != "lost") StartTheListScript();
    if (IsPostBack) return;

    var drinks = new MenuItem("Drinks", "drinks");
    drinks.ChildItems.Add(new MenuItem("Tea", "tea"));
    drinks.ChildItems.Add(new MenuItem("Coffee", "coffee"));
    drinks.ChildItems.Add(new MenuItem("Prices", "prices", "", "Shop.aspx?page=prices"));
    Nav.Items.Add(new MenuItem("Home", "home"));
    Nav.Items.Add(drinks);
  }

  void OnItemClick(object sender, MenuEventArgs e)
  {
    Clicks.Text += e.Item.ValuePath + (Scripts.IsInAsyncPostBack ? ";" : " by a full postback;");
  }

  // Mono's Ajax library erases its List script, and Mono does not start a menu again after a
  // refresh. Microsoft's ASP.NET has neither fault.
  void StartTheListScript()
  {
    var url = ClientScript.GetWebResourceUrl(typeof(Menu), "MenuModern.js");
    Scripts.Scripts.Add(new ScriptReference(url));
    if (!Scripts.IsInAsyncPostBack) return;
    var start = "Sys.WebForms.Menu.Helpers.__menuItems = [];"
      + "new Sys.WebForms.Menu({ element: 'Nav', orientation: 'horizontal' });";
    ScriptManager.RegisterStartupScript(Panel, typeof(Menu), "start", start, true);
  }
</script>
<html lang="en">
  <head runat="server">
    <title>Shop</title>
    <link rel="icon" href="data:," />
    <script src="asp-menu.upgrade.min.js"></script>
  </head>
  <body>
    <form id="Form" runat="server">
      <asp:ScriptManager ID="Scripts" runat="server" />
      <asp:UpdatePanel ID="Panel" runat="server">
        <ContentTemplate>
          <asp:Menu ID="Nav" runat="server" RenderingMode="List" Orientation="Horizontal"
            OnMenuItemClick="OnItemClick" data-asp-label="Shop" />
          <p style="clear: both; padding-top: 5em"><asp:Label ID="Clicks" runat="server" /></p>
        </ContentTemplate>
      </asp:UpdatePanel>
    </form>
  </body>
</html>
