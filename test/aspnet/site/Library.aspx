<%@ Page Language="C#" %>
<!DOCTYPE html>
<%-- A page of fixed width, with two menus and a SiteMapPath. ?dir=rtl and ?viewport=1 vary it. --%>
<script runat="server">
  void Page_Load(object sender, EventArgs e)
  {
    Scripts.Scripts.Add(new ScriptReference(ClientScript.GetWebResourceUrl(typeof(Menu), "MenuModern.js")));
    if (Request.QueryString["viewport"] != null)
      Header.Controls.Add(new HtmlMeta { Name = "viewport", Content = "width=device-width, initial-scale=1" });
  }

  void OnAccountClick(object sender, MenuEventArgs e)
  {
    Clicks.Text += e.Item.Value + ";";
    e.Item.Text = e.Item.Value == "session" ? "Sign out" : e.Item.Text;
  }
</script>
<html lang="en" dir="<%= Request.QueryString["dir"] == "rtl" ? "rtl" : "ltr" %>">
  <head runat="server">
    <title>Town Library</title>
    <link rel="icon" href="data:," />
    <style>
      html { font-size: 62.5%; }
      body { margin: 0; background: #d9d4c7; font: 13px/1.6 Verdana, sans-serif; }
      #Page { width: 960px; min-height: 1400px; margin: auto; background: white; }
      #Bar { display: flow-root; background: #23445e; }
      #Bar a { padding: 4px 14px; color: white !important; text-transform: uppercase; }
      #Bar ul ul { background: #23445e; }
      h1, #Content { margin: 0; padding: 20px; }
      button, dialog { border: 5px solid red !important; }
    </style>
    <script src="asp-menu.upgrade.min.js" data-asp-phone="drawer"></script>
  </head>
  <body>
    <form id="Form" runat="server">
      <asp:ScriptManager ID="Scripts" runat="server" />
      <div id="Page">
        <h1>Town Library</h1>
        <asp:SiteMapDataSource ID="Pages" runat="server" ShowStartingNode="false" />
        <div id="Bar">
          <asp:Menu ID="Main" runat="server" RenderingMode="List" Orientation="Horizontal"
            DataSourceID="Pages" data-asp-label="Library" />
        </div>
        <div id="Content">
          <asp:SiteMapPath ID="Trail" runat="server" />
          <asp:UpdatePanel ID="Panel" runat="server">
            <ContentTemplate>
              <asp:Menu ID="Account" runat="server" RenderingMode="List"
                OnMenuItemClick="OnAccountClick" data-asp-label="Your account">
                <Items>
                  <asp:MenuItem Text="Renew loans" Value="renew" />
                  <asp:MenuItem Text="Sign in" Value="session" />
                </Items>
              </asp:Menu>
              <p style="clear: both"><asp:Label ID="Clicks" runat="server" /></p>
            </ContentTemplate>
          </asp:UpdatePanel>
          <p>The reading room is open from nine to six on weekdays, and from ten to two on Saturdays.</p>
        </div>
      </div>
    </form>
  </body>
</html>
