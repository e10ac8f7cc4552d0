import * as M from "@mui/material";
import { useState } from "react";
import { createRoot } from "react-dom/client";
import { theme } from "./theme";

const STATUSES = ["success", "error", "warning", "info"];
const COLORS = ["primary", "secondary", ...STATUSES];

const Row = ({ children }) => (
  <M.Stack direction="row" useFlexGap spacing={2} sx={{ alignItems: "center", flexWrap: "wrap" }}>
    {children}
  </M.Stack>
);

const InEachColor = ({ as: Part, ...props }) => (
  <Row>
    {COLORS.map((color) => (
      <Part
        key={color}
        color={color}
        {...props}
        {...(Part === M.Chip ? { label: color } : { children: color })}
      />
    ))}
  </Row>
);

function Actions() {
  return (
    <M.Stack spacing={2}>
      <M.AppBar position="static">
        <M.Toolbar variant="dense">
          <M.Typography sx={{ flex: 1 }}>Harbor</M.Typography>
          <M.Button color="inherit">Sign in</M.Button>
        </M.Toolbar>
      </M.AppBar>
      {["contained", "outlined", "text"].map((variant) => (
        <InEachColor key={variant} as={M.Button} variant={variant} size="small" />
      ))}
      <InEachColor as={M.Link} href="#top" />
      {["filled", "outlined"].map((variant) => (
        <InEachColor key={variant} as={M.Chip} variant={variant} clickable />
      ))}
      {["standard", "outlined", "filled"].map((variant) => (
        <Row key={variant}>
          {STATUSES.map((severity) => (
            <M.Alert key={severity} variant={variant} severity={severity}>
              {severity}
            </M.Alert>
          ))}
        </Row>
      ))}
      <Row>
        {COLORS.map((color) => (
          <M.Badge key={color} color={color} badgeContent={12}>
            <M.Avatar>Ad</M.Avatar>
          </M.Badge>
        ))}
        <M.Chip label="Default" clickable />
        <M.Typography color="textSecondary">Muted</M.Typography>
        <M.Box sx={{ color: "primary.main" }}>Brand</M.Box>
      </Row>
      <M.Tabs value={0}>
        <M.Tab label="Overview" />
        <M.Tab label="Billing" />
      </M.Tabs>
      <Row>
        <M.ToggleButtonGroup color="primary" value="week" size="small">
          <M.ToggleButton value="week">Week</M.ToggleButton>
          <M.ToggleButton value="month">Month</M.ToggleButton>
        </M.ToggleButtonGroup>
        {["text", "outlined"].map((variant) => (
          <M.Pagination
            key={variant}
            variant={variant}
            count={11}
            page={11}
            siblingCount={0}
            boundaryCount={0}
            color="primary"
            hideNextButton
            hidePrevButton
          />
        ))}
      </Row>
      <M.Stepper activeStep={1}>
        {["Plan", "Pay", "Done"].map((label) => (
          <M.Step key={label}>
            <M.StepLabel>{label}</M.StepLabel>
          </M.Step>
        ))}
      </M.Stepper>
      <M.SnackbarContent message="Saved" action={<M.Button size="small">Undo</M.Button>} />
    </M.Stack>
  );
}

function Forms() {
  const [anchor, setAnchor] = useState(null);
  const [isOpen, setOpen] = useState(false);
  const field = { size: "small", sx: { width: 170 } };
  return (
    <M.Stack spacing={2}>
      <M.Paper sx={{ p: 2 }}>
        <M.Stack spacing={2}>
          {["outlined", "filled", "standard"].map((variant) => (
            <Row key={variant}>
              <M.TextField
                {...field}
                variant={variant}
                label="Name"
                defaultValue="Ada"
                helperText="As on your card"
              />
              <M.TextField
                {...field}
                variant={variant}
                label="Mail"
                defaultValue="ada@"
                helperText="Not an address"
                error
              />
              <M.TextField {...field} variant={variant} placeholder="City" helperText="Optional" />
            </Row>
          ))}
          <Row>
            {[M.Checkbox, M.Radio, M.Switch].flatMap((Control, kind) =>
              ["On", "Off"].map((label) => (
                <M.FormControlLabel
                  key={kind + label}
                  label={label}
                  control={<Control checked={label === "On"} />}
                />
              )),
            )}
          </Row>
          <M.Slider defaultValue={40} aria-label="Volume" />
          <M.LinearProgress variant="determinate" value={60} aria-label="Upload" />
        </M.Stack>
      </M.Paper>
      <M.Paper>
        <M.Table size="small">
          <M.TableBody>
            {["March", "April", "May"].map((month) => (
              <M.TableRow key={month} hover selected={month === "April"}>
                <M.TableCell>Invoice</M.TableCell>
                <M.TableCell sx={{ color: "text.secondary" }}>{month}</M.TableCell>
                <M.TableCell>
                  <M.Link href="#top">Open</M.Link>
                </M.TableCell>
              </M.TableRow>
            ))}
          </M.TableBody>
        </M.Table>
      </M.Paper>
      <M.Paper>
        {["Inbox", "Drafts"].map((name) => (
          <M.ListItemButton key={name} selected={name === "Inbox"}>
            <M.ListItemText primary={name} secondary="Two new" />
          </M.ListItemButton>
        ))}
      </M.Paper>
      <Row>
        <M.Button id="brand" variant="contained" onClick={() => setOpen(true)}>
          Dialog
        </M.Button>
        <M.Button variant="outlined" onClick={({ currentTarget }) => setAnchor(currentTarget)}>
          Menu
        </M.Button>
      </Row>
      <M.Menu open={Boolean(anchor)} anchorEl={anchor} transitionDuration={0}>
        <M.MenuItem selected>Profile</M.MenuItem>
        <M.MenuItem>Sign out</M.MenuItem>
      </M.Menu>
      <M.Dialog open={isOpen} transitionDuration={0}>
        <M.DialogTitle>Delete the project?</M.DialogTitle>
        <M.DialogContent>
          <M.DialogContentText>This cannot be undone.</M.DialogContentText>
        </M.DialogContent>
        <M.DialogActions sx={{ p: 2, gap: 1 }}>
          <M.Button>Cancel</M.Button>
          <M.Button color="error" variant="contained">
            Delete
          </M.Button>
        </M.DialogActions>
      </M.Dialog>
    </M.Stack>
  );
}

function Page() {
  window.switchKit = M.useColorScheme().setMode;
  return (
    <M.Box
      component="main"
      sx={{ display: "grid", gridTemplateColumns: "1fr 1fr", gap: 3, p: 3, bgcolor: "background.default" }}
    >
      <Actions />
      <Forms />
    </M.Box>
  );
}

createRoot(document.getElementById("app")).render(
  <M.ThemeProvider theme={theme}>
    <M.CssBaseline />
    <Page />
  </M.ThemeProvider>,
);
